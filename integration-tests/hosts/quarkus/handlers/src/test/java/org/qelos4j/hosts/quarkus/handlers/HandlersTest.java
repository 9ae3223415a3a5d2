package org.qelos4j.hosts.quarkus.handlers;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.hosts.quarkus.support.Client;
import org.qelos4j.hosts.quarkus.support.StandIn;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

class HandlersTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClasses(Shop.class, StandIn.class, Client.class)
                    .addAsResource(new StringAsset("secret"), "META-INF/resources/members/file.txt"))
            .overrideConfigKey(
                    "quarkus.class-loading.removed-resources.\"org.qelos4j:hosts-quarkus-library\"",
                    "org/qelos4j/hosts/quarkus/library/Payroll.class")
            .overrideConfigKey("quarkus.http.root-path", "/shop")
            .overrideConfigKey("quarkus.http.proxy.proxy-address-forwarding", "true")
            .overrideConfigKey("quarkus.http.proxy.enable-forwarded-prefix", "true")
            .overrideConfigKey("qelos.login-url", "/login")
            .overrideConfigKey("qelos.routes.protected", "/members");

    @TestHTTPResource
    URI app;

    @Inject
    FakeQelos qelos;

    Client client;
    FakeUser ada;

    @BeforeEach
    void signUp() {
        client = new Client(app);
        ada = qelos.addUser(UUID.randomUUID() + "@example.test", "user");
        qelos.calls().clear();
    }

    @Test
    void routeRulesHoldForHandshakes() {
        assertThat(client.open("/members/jakarta")).isEqualTo("401");
        assertThat(client.open("/members/next")).isEqualTo("401");
        assertThat(client.open("/members/jakarta", "Cookie", ada.sessionCookie()))
                .isEqualTo(ada.id());
        assertThat(client.open("/members/next", "Cookie", ada.sessionCookie())).isEqualTo("open");
    }

    @Test
    void handshakeFromAnotherOriginIsRefused() {
        for (String path : List.of("/members/jakarta", "/members/next")) {
            assertThat(client.open(path, "Cookie", ada.sessionCookie(), "Origin", "https://blog.example.test"))
                    .isEqualTo("403");
        }
    }

    @Test
    void handshakeDeliversARefreshedPair() throws IOException {
        for (String path : List.of("/members/jakarta", "/members/next")) {
            try (Socket socket = new Socket(app.getHost(), app.getPort())) {
                socket.setSoTimeout(20_000);
                String handshake = """
                        GET /shop%s HTTP/1.1
                        Host: localhost
                        Connection: Upgrade
                        Upgrade: websocket
                        Sec-WebSocket-Version: 13
                        Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==
                        Cookie: %s

                        """.formatted(path, ada.expiredTokenPair().cookies());
                socket.getOutputStream().write(handshake.replace("\n", "\r\n").getBytes(US_ASCII));

                List<String> head = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII))
                        .lines()
                        .takeWhile(line -> !line.isEmpty())
                        .toList();

                assertThat(head.get(0)).as(path).contains("101");
                assertThat(head)
                        .as(path)
                        .filteredOn(line -> line.matches("(?i)set-cookie: q_.*"))
                        .hasSize(2);
            }
        }
    }

    @Test
    void guardedStaticFileIsNotForSharedCaches() {
        assertThat(client.get("/members/file.txt", "Cookie", ada.sessionCookie()))
                .matches(reply -> reply.body().equals("secret"))
                .extracting(reply -> reply.headers().allValues("Cache-Control"))
                .isEqualTo(List.of("private, no-store"));
    }

    @Test
    void forwardedPrefixCounts() {
        assertThat(client.get("/members/route?a=1", "Accept", "text/html", "X-Forwarded-Prefix", "/edge")
                        .headers()
                        .firstValue("Location"))
                .contains("/edge/shop/login?returnTo=%2Fedge%2Fshop%2Fmembers%2Froute%3Fa%3D1");
    }

    @Test
    void routeRulesHoldForServletsAndReactiveRoutes() {
        for (String kind : List.of("servlet", "route")) {
            String path = "/members/" + kind;
            assertThat(client.get(path).statusCode()).as(path).isEqualTo(401);
            assertThat(client.send(
                                    "OPTIONS",
                                    path,
                                    "",
                                    "Origin",
                                    "https://other.example.test",
                                    "Access-Control-Request-Method",
                                    "GET")
                            .statusCode())
                    .as(path)
                    .isEqualTo(401);
            assertThat(client.get(path, "Cookie", ada.sessionCookie()).body()).isEqualTo(kind + " AUTHENTICATED");
        }
    }

    @Test
    void theAppsSocketsWinOverTheProxy() {
        assertThat(client.open("/api/chat/lobby")).isEqualTo("nobody");
        assertThat(client.open("/api/chat/lobby", "Cookie", ada.sessionCookie()))
                .isEqualTo(ada.id());
        assertThat(client.open("/api/next")).isEqualTo("open");
        assertThat(client.open("/api/other")).isEqualTo("501");
    }

    @Test
    void theAppsServletsAndRoutesWinOverTheProxy() {
        for (String path : List.of("/api/servlet", "/api/reports", "/api/reports/7", "/api/sales.csv")) {
            assertThat(client.get(path).body()).as(path).isEqualTo("servlet ANONYMOUS");
        }
        assertThat(client.get("/api/route").body()).isEqualTo("route ANONYMOUS");
        assertThat(client.get("/api/me", "Cookie", ada.sessionCookie()).body()).contains(ada.id());
    }

    @Test
    void guardFromAJarWithNoIndexHolds() {
        FakeUser admin = qelos.addUser(UUID.randomUUID() + "@example.test", "admin");

        assertThat(client.get("/admin", "Cookie", ada.sessionCookie()).statusCode())
                .isEqualTo(403);
        assertThat(client.get("/admin", "Cookie", admin.sessionCookie()).body()).isEqualTo("admin");
    }

    @Test
    void openApiHasNoParametersOrFieldsOfOurs() {
        JsonObject document =
                new JsonObject(client.get("/q/openapi?format=json").body());
        JsonObject me = document.getJsonObject("paths").getJsonObject("/shop/me");

        assertThat(me.getJsonObject("get").fieldNames()).doesNotContain("parameters", "requestBody");
        assertThat(me.getJsonObject("post").fieldNames()).doesNotContain("parameters", "requestBody");
        assertThat(document.encode())
                .doesNotContain("QelosContext", "QelosSdk", "\"fields\"")
                .contains("\"place\"");
    }
}
