package org.qelos4j.contract;

import static java.util.Map.entry;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.FakeQelos;

/** One stand-in and two copies of the sample, which all tests share and which end with this JVM. */
final class Deployment {
    static final int CACHE_SIZE = 300;
    static final String TRUSTED_ORIGIN = "https://partner.example.test";
    static final String HOOK_TOKEN = "a-token-for-these-tests-and-no-other";
    static final Duration SHORT_TIMEOUT = Duration.ofSeconds(2);

    private static @Nullable Deployment shared;

    final FakeQelos qelos = FakeQelos.start();
    private final App root;
    private final App nested;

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
                        Integer.toString(CACHE_SIZE),
                        "QELOS_TIMEOUT_IDENTITY",
                        "20s"));
        // The values are written as people type them. The heap has room for the largest reply that the SDK takes.
        nested = new App(
                "nested",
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
                        entry("QELOS_CACHE_TTL", "2"),
                        entry("QELOS_TIMEOUT_IDENTITY", SHORT_TIMEOUT.toString()),
                        entry("QELOS_TIMEOUT_REQUEST", SHORT_TIMEOUT.toMillis() + "ms")));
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
        for (Mount mount : Mount.values()) {
            App app = app(mount).awaitReady();
            for (String path : new String[] {"/products", "/api/me"}) {
                try (RawCall call = new RawCall(app, "GET", path, cookie)) {
                    call.readAll();
                }
            }
        }
    }

    App app(Mount mount) {
        return mount == Mount.ROOT ? root : nested;
    }
}
