package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class CallsTest extends StandInTest {
    private final Calls calls = qelos.calls();

    @Test
    void aCallIsRecordedAsItWasSent() throws IOException {
        qelos.onAnyCall().respond(500);
        send(Map.of("X-Request-ID", "7"), "PUT", "//api/a%2Fb?q[]=a%2Bb&q[]=c+d", "{'é':1}");
        Call call = calls.last();
        assertThat(call.method()).isEqualTo("PUT");
        assertThat(call.path()).isEqualTo("//api/a%2Fb");
        assertThat(call.query()).isEqualTo("q[]=a%2Bb&q[]=c+d");
        assertThat(call.parameters("q[]")).containsExactly("a+b", "c d");
        assertThat(call.header("x-request-id")).contains("7");
        assertThat(call.headers().keySet()).contains("x-request-id", "host");
        assertThat(call.body()).isEqualTo("{\"é\":1}");
    }

    @Test
    void onlyTheStartOfALargeBodyIsKept() throws IOException {
        send(NOBODY, "POST", "/api/nothing", "x".repeat(1 << 20));
        assertThat(calls.last().body()).hasSize(8192);
    }

    @Test
    void callsAreCountedByPatternUntilCleared() throws IOException {
        get(NOBODY, "/api/me?a=1");
        get(NOBODY, "/api/me/api-tokens");
        send(NOBODY, "POST", "/api/me", "");
        assertThat(calls.count()).isEqualTo(3);
        assertThat(calls.count("GET", "/api/me")).isEqualTo(1);
        assertThat(calls.count("*", "/api/me")).isEqualTo(2);
        assertThat(calls.list("GET", "/api/me/**"))
                .extracting(Call::path)
                .containsExactly("/api/me", "/api/me/api-tokens");
        calls.clear();
        assertThat(calls.count("*", "/**")).isZero();
        assertThatThrownBy(calls::last).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void theRecordIsBoundedAndNeverCountsTooLow() throws IOException {
        try (FakeQelos kept = FakeQelos.builder().keepAlive(true).start();
                Socket socket = RawHttp.connect(kept.port())) {
            kept.onAnyCall().respond(204);
            BufferedReader replies = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            for (int i = 0; i <= 20_000; i++) {
                socket.getOutputStream().write(("GET /" + i + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
                assertThat(replies.lines()
                                .takeWhile(line -> !line.isEmpty())
                                .toList()
                                .get(0))
                        .contains("204");
            }
            assertThat(kept.calls().count()).isEqualTo(20_001);
            assertThat(kept.calls().list()).hasSize(2_000);
            assertThat(kept.calls().count("GET", "/0")).isEqualTo(1);
            assertThatThrownBy(() -> kept.calls().count("GET", "/*")).isInstanceOf(IllegalStateException.class);
        }
    }
}
