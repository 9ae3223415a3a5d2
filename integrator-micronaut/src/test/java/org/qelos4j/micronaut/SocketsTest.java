package org.qelos4j.micronaut;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.qelos4j.testkit.FakeUser;

@Timeout(30)
class SocketsTest {
    private static final String FORGED = "{\"_id\":\"someone\",\"roles\":[\"admin\"]}";

    private final TestApp app = TestApp.shared();

    @Test
    void aRouteRuleHoldsForTheHandshakeAndTheSocketHasItsPrincipal() {
        FakeUser user = app.user();

        assertThatThrownBy(() -> ask(app, "/vault/ws", "other=1", "who"))
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        refused ->
                                assertThat(refused.getResponse().statusCode()).isEqualTo(401));
        assertThat(ask(app, "/vault/ws", user.agedSessionCookie(), "who")).isEqualTo(user.id());
    }

    @Test
    void aHandshakeDeliversARefreshedPair() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), app.server.getPort())) {
            socket.setSoTimeout(15_000);
            String handshake = """
                    GET /vault/ws HTTP/1.1
                    Host: localhost
                    Connection: Upgrade
                    Upgrade: websocket
                    Sec-WebSocket-Version: 13
                    Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==
                    Cookie: %s

                    """.formatted(app.user().expiredTokenPair().cookies());
            socket.getOutputStream().write(handshake.replace("\n", "\r\n").getBytes(US_ASCII));

            List<String> head = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();

            assertThat(head.get(0)).contains("101");
            assertThat(head)
                    .filteredOn(line -> line.matches("(?i)set-cookie: q_.*"))
                    .hasSize(2);
        }
    }

    @Test
    void withTheBridgeOffItHasNone() {
        try (TestApp apart = new TestApp(Map.of("qelos.security.enabled", false))) {
            assertThat(ask(apart, "/vault/ws", apart.user().sessionCookie(), "who"))
                    .isEqualTo("nobody");
        }
    }

    @Test
    void theAppsSocketWinsOverTheProxy() {
        assertThat(ask(app, "/api/chat", "other=1", "hello")).isEqualTo("hello");
    }

    @Test
    void aMessageNeverBecomesTheUser() {
        FakeUser user = app.user();

        assertThat(ask(app, "/me-socket", user.sessionCookie(), FORGED)).isEqualTo(user.id());
        assertThat(ask(app, "/only-user-socket", user.sessionCookie(), FORGED)).isEqualTo("closed");
        assertThat(ask(app, "/only-user-socket", "other=1", FORGED)).isEqualTo("closed");
    }

    private static String ask(TestApp app, String path, String cookie, String message) {
        CompletableFuture<String> answer = new CompletableFuture<>();
        WebSocket.Listener listener = new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
                answer.complete(text.toString());
                return null;
            }

            @Override
            public CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
                answer.complete("closed");
                return null;
            }

            @Override
            public void onError(WebSocket socket, Throwable failure) {
                answer.complete("closed");
            }
        };
        WebSocket socket = TestApp.CLIENT
                .newWebSocketBuilder()
                .header("Cookie", cookie)
                .buildAsync(URI.create("ws://127.0.0.1:" + app.server.getPort() + path), listener)
                .join();
        try {
            var unused = socket.sendText(message, true);
            return answer.orTimeout(15, SECONDS).join();
        } finally {
            socket.abort();
        }
    }
}
