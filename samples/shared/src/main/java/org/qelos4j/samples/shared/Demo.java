package org.qelos4j.samples.shared;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** Lets a sample run with nothing set up. */
public final class Demo {
    private static final String APP_URL = "qelos.app-url";

    private Demo() {}

    /** The {@code PORT} variable, or 8080. */
    public static int port() {
        String port = variable("PORT");
        if (!port.matches("\\d{0,5}")) {
            throw new IllegalArgumentException("PORT must be a number, but is: " + port);
        }
        return port.isEmpty() ? 8080 : Integer.parseInt(port);
    }

    /** The {@code GRACE_SECONDS} variable, or ten seconds. */
    public static Duration grace() {
        String seconds = variable("GRACE_SECONDS");
        if (!seconds.matches("\\d{0,5}")) {
            throw new IllegalArgumentException("GRACE_SECONDS must be a number, but is: " + seconds);
        }
        return Duration.ofSeconds(seconds.isEmpty() ? 10 : Integer.parseInt(seconds));
    }

    /** The {@code CONTEXT_PATH} variable: empty, or like {@code /shop}. */
    public static String contextPath() {
        String path = variable("CONTEXT_PATH").replaceAll("^/+|/+$", "");
        return path.isEmpty() ? "" : "/" + path;
    }

    /**
     * With no Qelos URL set, starts a stand-in with demo data, puts its address in the system property
     * {@code qelos.app-url}, and prints how to sign in. {@code STAND_IN=off} prevents that.
     */
    public static void startUnlessConfigured() {
        boolean configured = System.getProperty(APP_URL) != null
                || Stream.of("QELOS_APP_URL", "QELOS_PROXY_TARGET", "QELOS_IP", "QELOS_API_IP")
                        .anyMatch(name -> !variable(name).isEmpty());
        if (configured || variable("STAND_IN").equals("off")) {
            return;
        }
        FakeQelos qelos =
                CompletableFuture.supplyAsync(FakeQelos::start, Demo::asDaemon).join();
        System.setProperty(APP_URL, qelos.url());
        System.out.println(welcome(qelos, qelos.seedDemo()));
    }

    /** The stand-in's threads inherit this, so they do not keep an app alive that failed to start. */
    private static void asDaemon(Runnable task) {
        Thread thread = new Thread(task, "stand-in-start");
        thread.setDaemon(true);
        thread.start();
    }

    private static String welcome(FakeQelos qelos, List<FakeUser> users) {
        String app = "http://127.0.0.1:" + port() + contextPath();
        StringBuilder logins = new StringBuilder();
        users.forEach(user -> logins.append("  %-20s %s\n".formatted(user.username(), user.password())));
        FakeUser first = users.get(0);
        return """

                QELOS_APP_URL is not set, so a stand-in for Qelos runs at %s, with demo data.

                Open %s/ and sign in as one of:
                %s
                Or sign in from a shell, and follow the redirect with the cookie:
                  curl -sL -b '' -d 'username=%s&password=%s&returnTo=%s/whoami' %s/auth/login
                """.formatted(qelos.url(), app, logins, first.username(), first.password(), contextPath(), app);
    }

    private static String variable(String name) {
        return System.getenv().getOrDefault(name, "").strip();
    }
}
