package org.qelos4j.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailuresTest extends Shop {
    private static final int LIMIT = 64 << 20;

    @ParameterizedTest
    @CsvSource({
        "302, QelosException, QELOS_ERROR",
        "400, QelosValidationException, VALIDATION_FAILED",
        "401, QelosAccessException, UNAUTHORIZED",
        "403, QelosAccessException, FORBIDDEN",
        "404, QelosNotFoundException, NOT_FOUND",
        "406, QelosValidationException, VALIDATION_FAILED",
        "429, QelosRateLimitException, RATE_LIMITED",
        "500, QelosException, QELOS_ERROR",
        "503, QelosUnavailableException, QELOS_UNAVAILABLE",
        "504, QelosUnavailableException, QELOS_UNAVAILABLE"
    })
    void aWriteFailsOnceWithItsStatus(int status, String type, String code) {
        qelos.on("POST", ENTITIES).respond(status, "not JSON");
        assertThatThrownBy(() -> products.create(new Product("Tea", null, null)))
                .isInstanceOfSatisfying(QelosException.class, e -> {
                    assertThat(e.getClass().getSimpleName()).isEqualTo(type);
                    assertThat(e.status()).isEqualTo(status);
                    assertThat(e.code()).isEqualTo(code);
                })
                .hasMessageContaining("POST " + ENTITIES);
        assertThat(qelos.calls().count("POST", ENTITIES)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {429, 502, 503, 504})
    void aReadIsTriedAgain(int status) {
        qelos.on("GET", ENTITIES).times(1).respond(status);
        assertThat(products.list()).isEmpty();
        assertThat(qelos.calls().count("GET", ENTITIES)).isEqualTo(2);
    }

    @Test
    void aReadIsTriedThreeTimesAtMostAndNotAfterA500() {
        qelos.on("GET", ENTITIES).times(3).respond(503);
        qelos.on("GET", ENTITIES).respond(500);
        assertThatThrownBy(products::list).isInstanceOf(QelosUnavailableException.class);
        assertThatThrownBy(products::list).hasMessageContaining("500");
        assertThat(qelos.calls().count()).isEqualTo(4);
    }

    @Test
    void aBrokenConnectionRepeatsAReadButNoWrite() {
        add(Map.of("name", "Tea"));
        qelos.on("*", ENTITIES).times(2).breakInBody();
        assertThatThrownBy(() -> products.create(new Product("Mug", null, null)))
                .isInstanceOf(QelosUnavailableException.class);
        assertThat(names(products.list())).containsExactly("Tea", "Mug");
        assertThat(qelos.calls().count("*", ENTITIES)).isEqualTo(3);
    }

    @Test
    void aWaitPastTheDeadlineIsReportedAtOnce() {
        qelos.freezeClock();
        var reset = qelos.clock().instant().plusSeconds(120);
        for (Map<String, String> headers : List.of(
                Map.of("Retry-After", "120"),
                Map.of("Retry-After", DateTimeFormatter.RFC_1123_DATE_TIME.format(reset.atZone(ZoneOffset.UTC))),
                Map.of("X-RateLimit-Reset", "120"),
                Map.of("X-RateLimit-Reset", Long.toString(reset.getEpochSecond())),
                Map.of("X-RateLimit-Reset", Long.toString(reset.toEpochMilli())))) {
            qelos.calls().clear();
            qelos.on("GET", ENTITIES).times(1).respond(429, headers, "");
            assertThatThrownBy(products::list)
                    .isInstanceOfSatisfying(
                            QelosRateLimitException.class,
                            e -> assertThat(e.retryAfter().orElseThrow())
                                    .isBetween(Duration.ofSeconds(119), Duration.ofSeconds(120)));
            assertThat(qelos.calls().count()).isEqualTo(1);
        }
    }

    @Test
    void theDeadlineCoversTheBody() {
        add(Map.of("name", "Tea"));
        qelos.on("GET", ENTITIES).stallInBody();
        QelosSdk hasty = open(builder -> builder.apiToken(ada.apiToken()).timeout(Duration.ofMillis(200)));
        assertThatThrownBy(() -> hasty.entities("products").list())
                .isInstanceOf(QelosUnavailableException.class)
                .hasMessageContaining("in time");
    }

    @Test
    void aRefusedConnectionNamesTheCause() {
        qelos.refuseConnections();
        assertThatThrownBy(products::list)
                .isInstanceOf(QelosUnavailableException.class)
                .hasMessageContaining("refused");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[", "{}", "[1]", "[{}]", "[] []"})
    void aReplyOfAnotherShapeIsAnError(String body) {
        qelos.on("GET", ENTITIES).respond(200, Map.of("Content-Type", "application/json"), body);
        assertThatThrownBy(products::list)
                .isInstanceOfSatisfying(
                        QelosException.class, e -> assertThat(e.code()).isEqualTo("UNREADABLE_REPLY"));
    }

    @Test
    void aWrongUrlIsNotTakenForSuccess() {
        QelosSdk lost = open(builder -> builder.appUrl(qelos.url() + "/admin"));
        assertThatThrownBy(() -> lost.entities("products").remove("1")).hasMessageContaining("HTML page");
    }

    @Test
    void aMessageIsOneShortLineWithNoToken() {
        String token = ada.apiToken();
        qelos.onAnyCall().respond(500, "{\"message\":\"bad " + token + "\\r\\nforged " + "x".repeat(5_000) + "\"}");
        assertThatThrownBy(() -> open(builder -> builder.apiToken(token))
                        .request("GET", "/api/x")
                        .query("secret", "hidden")
                        .send())
                .message()
                .contains("bad [redacted] forged")
                .doesNotContain(token, "\n", "hidden")
                .hasSizeLessThan(400);
    }

    @Test
    void aReplyMayBe64MiBAndNoMore() {
        qelos.route("GET", "/api/big", exchange -> {
            int size = Integer.parseInt(exchange.request().parameters("size").get(0));
            OutputStream body = exchange.stream(200, size);
            byte[] chunk = "x".repeat(1 << 16).getBytes(UTF_8);
            body.write('"');
            for (int left = size - 2; left > 0; left -= chunk.length) {
                body.write(chunk, 0, Math.min(left, chunk.length));
            }
            body.write('"');
        });
        RawRequest big = sdk.request("GET", "/api/big");
        assertThat(big.query("size", LIMIT).as(String.class).length()).isEqualTo(LIMIT - 2);
        assertThatThrownBy(() -> big.query("size", LIMIT + 1).send())
                .isInstanceOfSatisfying(
                        QelosException.class, e -> assertThat(e.code()).isEqualTo("REPLY_TOO_LARGE"));
        assertThat(qelos.calls().count()).isEqualTo(2);
    }
}
