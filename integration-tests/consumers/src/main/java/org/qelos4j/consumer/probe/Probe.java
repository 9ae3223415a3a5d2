package org.qelos4j.consumer.probe;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qelos4j.testkit.FakeQelos;

/**
 * Starts the command that it is given, and signs in to that app as the walk-through's reader does in a browser. The app
 * starts its own stand-in, unless the first argument is {@code --with-qelos}.
 */
public final class Probe {
    private static final int START_TRIES = 600;
    private static final String USERNAME = "ada@example.test";
    private static final String PASSWORD = "ada-demo-pass";
    private static final Pattern HIDDEN_FIELD = Pattern.compile("type=\"hidden\" name=\"(.*?)\" value=\"(.*?)\"");

    private final HttpClient client = HttpClient.newHttpClient();
    private final int port;

    private Probe() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> command = List.of(arguments);
        if (!command.get(0).equals("--with-qelos")) {
            new Probe().check(command, Map.of("QELOS_STAND_IN", "true"));
            return;
        }
        try (FakeQelos qelos = FakeQelos.start()) {
            qelos.addUser(USERNAME).password(PASSWORD);
            new Probe().check(command.subList(1, command.size()), Map.of("QELOS_APP_URL", qelos.url()));
        }
    }

    private void check(List<String> command, Map<String, String> settings) throws IOException, InterruptedException {
        Path log = Files.createTempFile("consumer", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        Map<String, String> environment = builder.environment();
        environment.putAll(settings);
        Map.of("SERVER_", "ADDRESS", "QUARKUS_HTTP_", "HOST", "MICRONAUT_SERVER_", "HOST")
                .forEach((prefix, host) -> {
                    environment.put(prefix + host, "127.0.0.1");
                    environment.put(prefix + "PORT", Integer.toString(port));
                });
        Process app = builder.start();
        try {
            awaitStart(app);
            String cookies = signIn();
            expect(page("/greeting").header("Cookie", cookies), 200, "Hello, " + USERNAME);
            expect(page("/api/me").header("Cookie", cookies), 200, USERNAME);
            expect(page("/auth/logout").header("Cookie", cookies), 200, "Sign out");
        } catch (IOException | RuntimeException e) {
            Files.copy(log, System.err);
            throw e;
        } finally {
            app.destroyForcibly().waitFor();
            Files.delete(log);
        }
    }

    private void awaitStart(Process app) throws IOException, InterruptedException {
        for (int i = 0; i < START_TRIES && app.isAlive(); i++) {
            try {
                client.send(page("/greeting").build(), HttpResponse.BodyHandlers.discarding());
                return;
            } catch (ConnectException notYet) {
                Thread.sleep(100);
            }
        }
        throw new IllegalStateException("The app did not start");
    }

    private String signIn() throws IOException, InterruptedException {
        String login = expect(page("/greeting"), 302, "")
                .headers()
                .firstValue("Location")
                .orElseThrow();
        String hiddenFields = HIDDEN_FIELD
                .matcher(expect(page(login), 200, "Sign in").body())
                .results()
                .map(field -> "&" + field.group(1) + "=" + URLEncoder.encode(field.group(2), StandardCharsets.UTF_8))
                .collect(Collectors.joining());
        HttpRequest.Builder form = page("/auth/login")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "username=" + USERNAME + "&password=" + PASSWORD + hiddenFields));
        return expect(form, 200, "/greeting").headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.replaceFirst(";.*", ""))
                .collect(Collectors.joining("; "));
    }

    private HttpResponse<String> expect(HttpRequest.Builder request, int status, String text)
            throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != status || !response.body().contains(text)) {
            throw new IllegalStateException(response.uri() + " gave " + response.statusCode() + " " + response.body());
        }
        return response;
    }

    private HttpRequest.Builder page(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port).resolve(path))
                .timeout(Duration.ofSeconds(30))
                .header("Accept", "text/html,*/*;q=0.8");
    }
}
