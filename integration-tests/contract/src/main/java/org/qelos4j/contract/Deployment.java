package org.qelos4j.contract;

import static java.util.Map.entry;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.FakeQelos;

/** One stand-in and three copies of the sample, which all tests share and which end with this JVM. */
final class Deployment {
    static final int CACHE_SIZE = 300;
    static final String TRUSTED_ORIGIN = "https://partner.example.test";
    static final String HOOK_TOKEN = "a-token-for-these-tests-and-no-other";
    static final Duration SHORT_TIMEOUT = Duration.ofSeconds(2);

    private static final int UPLOAD_BYTES = 10_000;

    private static @Nullable Deployment shared;

    final FakeQelos qelos = FakeQelos.start();
    private final App root;
    private final App nested;
    private final App impatient;

    private Deployment() {
        qelos.seedDemo();
        root = new App(
                "root",
                "64m",
                Map.of(
                        "QELOS_APP_URL",
                        qelos.url(),
                        "QELOS_HOOKS_PATH",
                        "/api/hooks",
                        "QELOS_HOOKS_TOKEN",
                        HOOK_TOKEN,
                        "QELOS_CACHE_TTL",
                        "15m",
                        "QELOS_CACHE_MAX_SIZE",
                        Integer.toString(CACHE_SIZE)));
        nested = underShop("nested", Duration.ofSeconds(20), "900");
        impatient = underShop("impatient", SHORT_TIMEOUT, "2");
    }

    /** The values are written as people type them. The heap has room for the largest reply that the SDK takes. */
    private App underShop(String name, Duration timeout, String cacheSeconds) {
        return new App(
                name,
                "384m",
                Map.ofEntries(
                        entry("CONTEXT_PATH", "/shop"),
                        entry("QELOS_APP_URL", qelos.url() + "/api/"),
                        entry("QELOS_REQUIRE_AUTH", "YES"),
                        entry("QELOS_ACCEPT_API_KEY", "1"),
                        entry("QELOS_SKIP_PATHS", "/health, /assets"),
                        entry("QELOS_ROUTES_PUBLIC", "/whoami,/api/whoami,/docs"),
                        entry("QELOS_ROUTES_PROTECTED", "/docs/*/drafts,/assets/licensed"),
                        entry("QELOS_ROUTES_GUEST_ONLY", "/welcome"),
                        entry("QELOS_ROUTES_ROLES", "/reports=admin,/team=workspace:admin"),
                        entry("QELOS_CSRF_TRUSTED_ORIGINS", TRUSTED_ORIGIN),
                        entry("QELOS_RATE_LIMIT_ROUTES", "/admin/limited=3/1h, /api/limited=3/1h"),
                        entry("QELOS_HOOKS_PATH", "/qelos/hooks"),
                        entry("QELOS_HOOKS_TOKEN", HOOK_TOKEN),
                        entry("QELOS_CACHE_TTL", cacheSeconds),
                        entry("QELOS_TIMEOUT_IDENTITY", timeout.toString()),
                        entry("QELOS_TIMEOUT_REQUEST", timeout.toMillis() + "ms")));
    }

    static synchronized Deployment get() {
        if (shared == null) {
            shared = new Deployment();
            shared.warmUp();
        }
        return shared;
    }

    /** A cold JVM on a busy machine can take longer than the short time-outs to load its classes. */
    private void warmUp() {
        String cookie = "Cookie: " + qelos.user("ada@example.test").sessionCookie();
        for (App app : apps()) {
            app.awaitReady();
            for (String path : new String[] {"/products", "/api/me"}) {
                try (RawCall call = new RawCall(app, "GET", path, cookie)) {
                    call.readAll();
                }
            }
        }
        qelos.route(
                "POST",
                "/api/warm-up",
                exchange -> exchange.respond(200, exchange.body().readAllBytes()));
        try (RawCall upload = new RawCall(impatient, "POST", "/api/warm-up", "Content-Length: " + UPLOAD_BYTES)) {
            upload.send("x".repeat(UPLOAD_BYTES));
            upload.status();
        }
    }

    List<App> apps() {
        return List.of(root, nested, impatient);
    }

    /** Like {@link Mount#NESTED}, with short time-outs and a short cache. Only for tests that wait for these to run out. */
    App impatient() {
        return impatient;
    }

    App app(Mount mount) {
        return mount == Mount.ROOT ? root : nested;
    }
}
