package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.spi.QelosMetrics;

class RateLimitTest extends PipelineFixture {
    private static TestRequest login(String username, String password) {
        return post("/auth/login").json("{\"username\":\"" + username + "\",\"password\":\"" + password + "\"}");
    }

    private int guess(String address) {
        return send(login("ada@example.test", "wrong").from(address)).status();
    }

    private int signIn(String address) {
        return send(login("ada@example.test", ada.password()).from(address)).status();
    }

    private List<Integer> atOnce(int count, Supplier<TestRequest> request) {
        List<CompletableFuture<Result>> all =
                Stream.generate(request).limit(count).map(this::begin).toList();
        return all.stream().map(result -> result.join().status()).toList();
    }

    @Test
    void theRefusalHasItsHeadersAnEventAndAMeter() {
        SimpleMeterRegistry meters = new SimpleMeterRegistry();
        use(builder("rate-limit.routes=/search=2/1m").listener(new QelosMetrics(meters)));
        long start = qelos.clock().instant().plusMillis(999).getEpochSecond();
        send(get("/search"));
        qelos.advance(Duration.ofSeconds(20));
        assertThat(send(get("/search/x")).status()).isEqualTo(Result.PROCEED);

        Result refused = send(get("/SEARCH"));
        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.code()).isEqualTo("RATE_LIMITED");
        assertThat(Stream.of("Retry-After", "X-RateLimit-Limit", "X-RateLimit-Remaining", "X-RateLimit-Reset")
                        .map(refused::header))
                .containsExactly("40", "2", "0", Long.toString(start + 60));
        assertThat(events)
                .singleElement()
                .hasToString("RATE_LIMITED GET /SEARCH from=192.0.2.1 (qelos.rate-limit.routes)");
        assertThat(meters.counter("qelos.rate.limited", "limit", "routes").count())
                .isEqualTo(1);
        assertThat(send(get("/other")).status()).isEqualTo(Result.PROCEED);
        qelos.advance(Duration.ofSeconds(40));
        assertThat(send(get("/search")).status()).isEqualTo(Result.PROCEED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/search", "/api/me", "/auth/session"})
    void aRouteGoesByUserOrElseByAddress(String path) {
        configure("auth-path=/auth", "rate-limit.routes=" + path + "=1/1m");
        assertThat(send(get(path).cookie(ada.sessionCookie())).status()).isNotEqualTo(429);
        assertThat(send(get(path).bearer(ada.accessToken()).from("192.0.2.9")).status())
                .isEqualTo(429);
        assertThat(send(get(path).cookie(qelos.addUser("bob@example.test").sessionCookie()))
                        .status())
                .isNotEqualTo(429);
        assertThat(send(get(path).bearer("junk")).status()).isNotEqualTo(429);
        assertThat(send(get(path).bearer("other-junk")).status()).isEqualTo(429);
    }

    @ParameterizedTest
    @CsvSource({
        "2001:db8:0:1::1, [2001:DB8:0:1:ffff::2]:443, 429",
        "2001:db8:0:1::1, 2001:db8:0:2::1, 0",
        "fe80::1%eth0, fe80:0:0:0:0:0:0:2, 429",
        "192.0.2.1, ::ffff:192.0.2.1, 429",
        "192.0.2.1:5000, 192.0.2.1:5001, 429",
        "::ffff:192.0.2.1, ::ffff:192.0.2.2, 0",
        "not:an:address, not:an:address, 429"
    })
    void whichAddressesAreOneEvenOnASkippedPath(String first, String second, int status) {
        configure("rate-limit.routes=/=1/1m", "skip-paths=/health");
        send(get("/health").from(first));
        assertThat(send(get("/health").from(second)).status()).isEqualTo(status);
    }

    @Test
    void onlyFailedSignInsCountAndABurstGetsNoMore() {
        configure("auth-path=/auth", "rate-limit.sign-in=3/1m");
        assertThat(atOnce(12, () -> login("ada@example.test", ada.password()))).containsOnly(200);
        qelos.onAnyCall().times(4).respond(504);
        assertThat(List.of(guess("192.0.2.1"), guess("192.0.2.1"), guess("192.0.2.1"), guess("192.0.2.1")))
                .containsOnly(503);
        assertThat(atOnce(20, () -> login("ada@example.test", "wrong")))
                .filteredOn(status -> status != 429)
                .containsExactly(401, 401, 401);
        assertThat(signIn("192.0.2.1")).isEqualTo(429);
        assertThat(send(post("/auth/login").form("username=a&password=b")).status())
                .isEqualTo(429);
    }

    @Test
    void aGuessedUsernameLeavesEachAddressTwoTriesAndItsOwnerGetsIn() {
        configure("auth-path=/auth", "rate-limit.sign-in=5/1m");
        IntStream.range(0, 5)
                .forEach(i -> send(login(" ADA@example.test", "wrong").from("198.51.100." + i)));
        assertThat(List.of(guess("198.51.100.9"), guess("198.51.100.9"), guess("198.51.100.9")))
                .containsExactly(401, 401, 429);
        assertThat(List.of(guess("192.0.2.1"), signIn("192.0.2.1"), signIn("192.0.2.1")))
                .containsExactly(401, 200, 200);
    }

    @Test
    void theProxyAndEverySignUpShareTheLimit() {
        configure("auth-path=/auth", "rate-limit.sign-in=3/1m");
        String user = "{\"username\":\"%s@example.test\",\"password\":\"%s\",\"firstName\":\"A\",\"lastName\":\"B\"}";
        assertThat(send(post("/api/signin").json(user.formatted("ada", ada.password())))
                        .status())
                .isEqualTo(200);
        assertThat(send(post("/api/SignIn/").json(user.formatted("ada", "wrong")))
                        .status())
                .isEqualTo(401);
        assertThat(send(post("/api/signup").json(user.formatted("one", "a-long-password")))
                        .status())
                .isEqualTo(200);
        assertThat(send(post("/auth/signup").json(user.formatted("two", "a-long-password")))
                        .status())
                .isEqualTo(200);
        assertThat(send(post("/api/signin").json(user.formatted("ada", ada.password())))
                        .status())
                .isEqualTo(429);
    }

    @Test
    void unknownCredentialsCountOnlyWhenQelosIsAskedAndRefuses() {
        configure("rate-limit.unknown-credentials=3/1m");
        String known = ada.sessionCookie();
        as(known);
        assertThat(atOnce(12, () -> get("/").cookie(ada.sessionCookie()))).containsOnly(Result.PROCEED);
        assertThat(atOnce(12, () -> get("/").cookie("qlt_0=stale"))).containsOnly(Result.PROCEED);
        assertThat(as("q_refresh_token=junk").status()).isEqualTo(Result.PROCEED);
        qelos.calls().clear();

        assertThat(atOnce(20, () -> get("/").bearer(UUID.randomUUID().toString())))
                .filteredOn(status -> status != 429)
                .hasSize(1);
        assertThat(as("q_refresh_token=more-junk").status()).isEqualTo(429);
        assertThat(lookups() + refreshes()).isEqualTo(1);
        qelos.advance(Duration.ofSeconds(10));
        assertThat(as(known).userId()).isEqualTo(ada.id());
        assertThat(send(get("/").bearer("junk").from("192.0.2.2")).status()).isEqualTo(Result.PROCEED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rate-limit.sign-in=10",
                "rate-limit.sign-in=0/1m",
                "rate-limit.sign-in=-1/1m",
                "rate-limit.sign-in=10/0s",
                "rate-limit.sign-in=10/",
                "rate-limit.sign-in=1/1m/2",
                "rate-limit.unknown-credentials=ten/1m",
                "rate-limit.routes=10/1m",
                "rate-limit.routes=search=10/1m",
                "rate-limit.routes=/a=10/1m,/b",
                "redis.url=http://:hunter2@host",
                "redis.url=hunter2",
                "redis.url=redis://hunter2"
            })
    void aBadSettingOrAMissingModuleStopsStartUpAndNamesTheKey(String setting) {
        assertThatThrownBy(() -> configure(setting))
                .isInstanceOf(QelosConfigException.class)
                .hasMessageContaining("qelos." + setting.substring(0, setting.indexOf('=')))
                .hasMessageNotContaining("hunter2");
    }
}
