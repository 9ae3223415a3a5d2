package org.qelos4j.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.qelos4j.contract.Contract.given;
import static org.qelos4j.contract.Json.anonymous;
import static org.qelos4j.contract.Json.code;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.qelos4j.redisserver.Programs;

/** Starting with a bad setting, with no settings, and with no Qelos at all. The three start side by side. */
@Order(Phase.ROOT_ONLY)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(120)
final class StartUpIT {
    @AutoClose
    final App mistyped = new App("mistyped", "64m", Map.of("QELOS_REQUIRE_AUTH", "ture", "STAND_IN", "off"));

    @AutoClose
    final App demo = new App("demo", "64m", Map.of());

    @AutoClose
    final App alone = new App("alone", "64m", Map.of("STAND_IN", "off"));

    @Test
    void badSettingStopsStartUpAndIsNamed() {
        assertThat(mistyped.awaitExit()).isNotZero();
        assertThat(mistyped.log()).contains("qelos.require-auth", "ture");
    }

    @Test
    void withNoUrlItStartsAStandInAndPrintsLoginsThatWork() {
        assertThat(demo.awaitReady().log()).contains("stand-in", demo.url("/"), "bob@example.test", "bob-demo-pass");

        String session = SetCookie.header(SetCookie.allOf(given(demo)
                .contentType(Contract.JSON)
                .body(Json.object("username", "bob@example.test", "password", "bob-demo-pass"))
                .post("/auth/login")));

        assertThat(given(demo).header("Cookie", session).get("/products").asString())
                .contains("Sea atlas");
    }

    @Test
    void theSampleLimitsFailedSignIns() {
        try (App guessed = new App("guessed", "64m", Map.of()).awaitReady()) {
            List<Integer> statuses = Stream.generate(() -> given(guessed)
                            .contentType(Contract.JSON)
                            .body(Json.object("username", "bob@example.test", "password", "wrong"))
                            .post("/auth/login")
                            .statusCode())
                    .limit(11)
                    .toList();

            assertThat(statuses.subList(0, 10)).containsOnly(401);
            assertThat(statuses.get(10)).isEqualTo(429);
        }
    }

    @Test
    void printedCurlLineWorks() throws IOException {
        assumeTrue(
                Programs.find("curl").isPresent() && Programs.find("sh").isPresent(), "curl or sh is not on the PATH");
        String line = demo.awaitReady()
                .log()
                .lines()
                .map(String::strip)
                .filter(each -> each.startsWith("curl "))
                .findFirst()
                .orElseThrow();
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", line + " --max-time 15");
        shell.environment().put("no_proxy", "*");

        String printed = new String(shell.start().getInputStream().readAllBytes(), UTF_8);

        assertThat(Json.parse(printed).at("/user/firstName").asText())
                .as(printed)
                .isEqualTo("Ada");
    }

    @Test
    void withNoQelosItWarnsOnceAndLetsNobodyIn() {
        alone.awaitReady();

        given(alone)
                .header("Cookie", "qlt_0=any")
                .get("/whoami")
                .then()
                .statusCode(200)
                .body(anonymous());
        given(alone).header("Cookie", "qlt_0=any").get("/private").then().statusCode(401);
        given(alone).get("/api/me").then().statusCode(503).body(code("QELOS_PROXY_NOT_CONFIGURED"));
        assertThat(alone.log()).containsOnlyOnce("qelos.app-url");
    }
}
