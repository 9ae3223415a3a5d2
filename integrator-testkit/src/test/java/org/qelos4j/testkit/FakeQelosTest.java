package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FakeQelosTest extends StandInTest {
    @Test
    void connectionsCloseUnlessAskedToStay() throws Exception {
        assertThat(open(NOBODY, "/api/me").headers().allValues("Connection")).containsExactly("close");
        try (FakeQelos kept = FakeQelos.builder().keepAlive(true).start()) {
            HttpRequest request =
                    HttpRequest.newBuilder(URI.create(kept.url() + "/api/me")).build();
            assertThat(CLIENT.send(request, HttpResponse.BodyHandlers.ofString())
                            .headers()
                            .allValues("Connection"))
                    .isEmpty();
        }
        assertThat(System.getProperty("sun.net.httpserver.nodelay")).isEqualTo("true");
    }

    @Test
    void theTenantAndHostShapeTheCookie() throws IOException {
        try (FakeQelos other = FakeQelos.builder().tenant("0123456789ab").start()) {
            Map<String, String> headers =
                    Map.of("Host", "localhost:1", "Cookie", other.addUser("ada").agedSessionCookie());
            assertThat(other.sessionCookieName()).isEqualTo("qlt_01234567");
            assertThat(RawHttp.send(other.port(), "GET", "/api/me", headers, "")
                            .header("Set-Cookie")
                            .get(0))
                    .startsWith("qlt_01234567=")
                    .contains("; Domain=localhost;");
        }
    }

    @Test
    void aTakenPortIsNamed() {
        assertThatThrownBy(() -> FakeQelos.builder().port(qelos.port()).start())
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("127.0.0.1:" + qelos.port());
    }

    @Test
    void twoStandInsShareNothing() throws IOException {
        try (FakeQelos other = FakeQelos.start()) {
            FakeUser stranger = other.addUser("ada");
            assertThat(qelos.addUser("ada").id()).isNotEqualTo(stranger.id());
            assertThat(get(as(stranger), "/api/me").status()).isEqualTo(401);
            assertThatThrownBy(() -> stranger.memberOf(qelos.addWorkspace("Acme")))
                    .hasMessageContaining("another FakeQelos");
        }
    }

    @Test
    void namesAreNeverGuessedBetween() {
        FakeUser ada = qelos.addUser("ada");
        qelos.addWorkspace("Twin");
        qelos.addWorkspace("Twin");
        assertThat(qelos.user("ada")).isEqualTo(ada);
        assertThatThrownBy(() -> ada.memberOf("Twin")).hasMessageContaining("2 workspaces are named Twin");
        assertThatThrownBy(() -> qelos.addUser("ADA")).hasMessageContaining("already a user");
        assertThatThrownBy(() -> qelos.user("bob")).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void theDemoLoginsWorkAndEachWorkspaceHasItsProducts() throws IOException {
        List<String> sessions = new ArrayList<>();
        for (FakeUser user : qelos.seedDemo()) {
            sessions.add(issuedCookie(send(
                    NOBODY,
                    "POST",
                    "/api/signin",
                    "{'username':'" + user.username() + "','password':'" + user.password() + "'}")));
        }
        String products = "/api/blueprints/products/entities";
        assertThat(each(read(cookie(sessions.get(0)), "/api/workspaces"), "name"))
                .containsExactly("Café Nord & Co", "Harbour Books");
        assertThat(each(read(cookie(sessions.get(0)), products), "name"))
                .containsExactly("Espresso", "Cinnamon bun", "Cold brew");
        assertThat(each(read(cookie(sessions.get(1)), products), "name"))
                .containsExactly("Sea atlas", "Pocket notebook");
        assertThat(read(cookie(sessions.get(2)), products)).hasSize(5);
    }

    @Test
    void itRunsWithoutJUnit() throws Exception {
        URL[] classPath = Stream.of(
                        FakeQelos.class,
                        ObjectMapper.class,
                        JsonGenerator.class,
                        com.fasterxml.jackson.annotation.JsonValue.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader bare = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> bare.loadClass(Test.class.getName())).isInstanceOf(ClassNotFoundException.class);
            Class<?> type = bare.loadClass(FakeQelos.class.getName());
            try (AutoCloseable alone = (AutoCloseable) type.getMethod("start").invoke(null)) {
                type.getMethod("seedDemo").invoke(alone);
                int port = (Integer) type.getMethod("port").invoke(alone);
                assertThat(RawHttp.send(port, "GET", "/api/me", NOBODY, "").status())
                        .isEqualTo(401);
            }
        }
    }
}
