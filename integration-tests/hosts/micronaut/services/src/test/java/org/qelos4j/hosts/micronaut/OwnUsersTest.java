package org.qelos4j.hosts.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.token.generator.TokenGenerator;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Beside Micronaut Security, with JWTs that the app makes itself. */
@Timeout(60)
class OwnUsersTest {
    private static final Logger LOG = Logger.getLogger("org.qelos4j");

    private final List<String> logged = new CopyOnWriteArrayList<>();

    @Test
    void byDefaultRolesAreSharedAndStartUpWarns() {
        try (App app = start(Map.of())) {
            assertThat(logged).anyMatch(line -> line.contains("users of its own"));
            assertThat(app.get("/own/user", app.user("user")).statusCode()).isEqualTo(200);
            assertOwnUserSignsIn(app);
        }
    }

    @Test
    void anAppWithNoOtherWayToSignInIsNotWarned() {
        start(Map.of("micronaut.security.token.jwt.enabled", false, "micronaut.security.authentication", "bearer"))
                .close();

        assertThat(logged).noneMatch(line -> line.contains("users of its own"));
    }

    @Test
    void aPrefixKeepsRolesApartAndTheAppsTokensCanStayAtHome() {
        try (App app = start(Map.of("qelos.security.role-prefix", "qelos:", "qelos.accept-bearer", false))) {
            assertOwnUserSignsIn(app);
            assertThat(app.qelos.calls().count()).isZero();

            assertThat(logged).noneMatch(line -> line.contains("users of its own"));
            assertThat(app.get("/own/user", app.user("user")).statusCode()).isEqualTo(403);
            assertThat(app.get("/own/qelos-user", app.user("user")).statusCode())
                    .isEqualTo(200);
            assertThat(app.get("/account", app.user("admin")).statusCode()).isEqualTo(200);
        }
    }

    @Test
    void withTheBridgeOffOnlyOurGuardsKnowTheUser() {
        try (App app = start(Map.of("qelos.security.enabled", false))) {
            assertThat(app.get("/own/user", app.user("user")).statusCode()).isEqualTo(401);
            assertThat(app.get("/account", app.user("user")).statusCode()).isEqualTo(403);
            assertThat(app.get("/account", app.user("admin")).statusCode()).isEqualTo(200);
            assertOwnUserSignsIn(app);
            assertThat(removedByLogout(app, app.user().sessionCookie())).containsExactly("JWT");

            app.qelos.on("GET", "/api/me").respond(500);
            assertThat(app.get("/own/user", app.user("user")).statusCode()).isEqualTo(401);
        }
    }

    @Test
    void theLogoutSignsOutOfQelosTooEvenInAnOutage() {
        try (App app = start(Map.of())) {
            String cookie = app.user("user").sessionCookie();
            String name = cookie.substring(0, cookie.indexOf('='));

            assertThat(app.send("GET", "/logout", "Cookie", cookie).statusCode())
                    .isEqualTo(405);
            assertThat(app.qelos.calls().count("POST", "/api/logout")).isZero();

            assertThat(removedByLogout(app, cookie)).contains("JWT", name);
            assertThat(app.qelos.calls().count("POST", "/api/logout")).isEqualTo(1);

            app.qelos.on("GET", "/api/me").respond(500);
            app.qelos.on("POST", "/api/logout").respond(500);
            assertThat(removedByLogout(app, app.user().sessionCookie())).contains("JWT", name);
        }
    }

    private static List<String> removedByLogout(App app, String cookie) {
        HttpResponse<String> response =
                app.send("POST", "/logout", "Cookie", cookie, "Content-Type", "application/json");
        assertThat(response.statusCode()).isEqualTo(303);
        return response.headers().allValues("Set-Cookie").stream()
                .filter(header -> header.contains("=;"))
                .map(header -> header.substring(0, header.indexOf('=')))
                .filter(name -> !name.equals("JWT_REFRESH_TOKEN"))
                .toList();
    }

    private static void assertOwnUserSignsIn(App app) {
        String token = app.bean(TokenGenerator.class)
                .generateToken(Authentication.build("local", List.of("user")), 600)
                .orElseThrow();
        assertThat(app.send("GET", "/own/user", "Authorization", "Bearer " + token)
                        .body())
                .isEqualTo("local");
    }

    private App start(Map<String, Object> settings) {
        LOG.setFilter(record -> logged.add(record.getMessage()));
        try {
            return new App(settings);
        } finally {
            LOG.setFilter(null);
        }
    }
}
