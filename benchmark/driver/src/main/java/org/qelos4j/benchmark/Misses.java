package org.qelos4j.benchmark;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Requests a second when every one misses the cache, against a real Qelos, over wrk making the same two calls itself. */
final class Misses {
    private static final int SESSIONS = 100;
    private static final int ROUNDS = 6;
    private static final int SECONDS = 4;

    private Misses() {}

    static void measure(Backend backend) throws IOException, InterruptedException {
        String url = System.getenv("BENCHMARK_QELOS_URL");
        if (url == null) {
            System.out.println(
                    "  Skipped. Set BENCHMARK_QELOS_URL, BENCHMARK_QELOS_USERNAME and BENCHMARK_QELOS_PASSWORD.");
            return;
        }
        List<String> cookies = signIn(url);
        Path pages = script(cookies, App.GUARDED);
        Path calls = script(cookies, "/api/me", "/api/workspaces");
        try (App app = new App(
                        Framework.JETTY.withQelos(),
                        backend,
                        Map.of("QELOS_APP_URL", url, "QELOS_CACHE_TTL", "0", "QELOS_TIMEOUT_IDENTITY", "30s"))
                .refusingStrangers()) {
            Load ours = Load.scripted("qelos4j, misses", pages).at(app);
            Load direct = Load.scripted("wrk, pairs of calls", calls).at(url);
            // The compiler shares the cores with Qelos, so it is slow to finish.
            ours.run(Integer.getInteger("warm-up", 60));
            for (int round = 0; round < ROUNDS; round++) {
                direct.rates.add(direct.run(SECONDS) / 2);
                ours.rates.add(ours.run(SECONDS));
            }
            Figures.print(ours.name, ours.rates, 0, "a second");
            Figures.print(direct.name, direct.rates, 0, "a second");
            Figures.printRatio(ours, direct, "0.9");
        } finally {
            Files.delete(pages);
            Files.delete(calls);
        }
    }

    /** More sessions than connections, so that no two requests share a lookup. */
    private static List<String> signIn(String url) throws IOException, InterruptedException {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        String login = "{\"username\":" + quoted("BENCHMARK_QELOS_USERNAME") + ",\"password\":"
                + quoted("BENCHMARK_QELOS_PASSWORD") + "}";
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/api/signin"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(login))
                .build();
        List<String> cookies = new ArrayList<>();
        while (cookies.size() < SESSIONS) {
            HttpResponse<Void> response = client.send(request, HttpResponse.BodyHandlers.discarding());
            cookies.add(response.headers()
                    .firstValue("Set-Cookie")
                    .orElseThrow(() -> new IllegalStateException("The sign-in got " + response.statusCode()))
                    .replaceFirst(";.*", ""));
        }
        return cookies;
    }

    private static String quoted(String variable) {
        return '"' + System.getenv().getOrDefault(variable, "").replaceAll("[\"\\\\]", "\\\\$0") + '"';
    }

    private static Path script(List<String> cookies, String... paths) throws IOException {
        String requests = cookies.stream()
                .flatMap(cookie ->
                        Stream.of(paths).map(path -> "wrk.format('GET', '" + path + "', {Cookie = '" + cookie + "'})"))
                .collect(Collectors.joining(",\n"));
        return Files.writeString(
                Files.createTempFile("misses", ".lua"),
                "local at = 0\nfunction init() all = {" + requests
                        + "} end\nfunction request() at = at % #all + 1 return all[at] end\n");
    }
}
