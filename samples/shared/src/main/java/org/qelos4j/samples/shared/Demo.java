package org.qelos4j.samples.shared;

import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.qelos4j.testkit.DevStandIn;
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
                || Stream.of("QELOS_APP_URL", "QELOS_STAND_IN", "QELOS_PROXY_TARGET", "QELOS_IP", "QELOS_API_IP")
                        .anyMatch(name -> !variable(name).isEmpty());
        if (configured || variable("STAND_IN").equals("off")) {
            return;
        }
        DevStandIn standIn = DevStandIn.forProject(Path.of(""));
        System.setProperty(APP_URL, standIn.url());
        System.out.println(welcome(standIn));
    }

    private static String welcome(DevStandIn standIn) {
        String app = "http://127.0.0.1:" + port() + contextPath();
        FakeUser ada = standIn.qelos().user("ada@example.test");
        return """

                QELOS_APP_URL is not set. %s

                Open %s/ and sign in. Or sign in from a shell, and follow the redirect with the cookie:
                  curl -sL -b '' -d 'username=%s&password=%s&returnTo=%s/whoami' %s/auth/login
                """.formatted(standIn.notice(), app, ada.username(), ada.password(), contextPath(), app);
    }

    private static String variable(String name) {
        return System.getenv().getOrDefault(name, "").strip();
    }
}
