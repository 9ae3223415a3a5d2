package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.micronaut.app.EarlierFilter;
import org.qelos4j.testkit.FakeUser;
import org.qelos4j.testkit.Gate;

@Timeout(30)
class EventLoopTest {
    private final TestApp app = TestApp.shared();

    @Test
    void aSkippedRouteAnswersWhileLookupsWait() {
        Gate gate = app.qelos.on("GET", "/api/me").hold();
        List<CompletableFuture<HttpResponse<String>>> waiting = IntStream.range(0, 4)
                .mapToObj(i -> TestApp.sendAsync(
                        app.request("/user", "Cookie", app.user().sessionCookie())))
                .toList();
        gate.awaitArrivals(4);

        assertThat(app.get("/health").body()).isEqualTo("ok");
        assertThat(waiting).noneMatch(CompletableFuture::isDone);

        gate.release();
        assertThat(waiting).allMatch(reply -> reply.join().statusCode() == 200);
    }

    @Test
    void requestsThatShareALookupEachResumeInTheirOwnContext() throws InterruptedException {
        String cookie = app.user().memberOf("w0").memberOf("w1").memberOf("w2").sessionCookie();
        AtomicInteger arrivals = app.bean(EarlierFilter.class).arrivals;
        int expected = arrivals.get() + 100;
        Gate gate = app.qelos.on("GET", "/api/me").hold();
        List<CompletableFuture<HttpResponse<String>>> replies = IntStream.range(0, 100)
                .mapToObj(i -> TestApp.sendAsync(
                        app.request("/threads/loop", "Cookie", cookie, "X-Turn", "t" + i, "X-Workspace", "w" + i % 3)))
                .toList();
        while (arrivals.get() < expected) {
            Thread.sleep(5);
        }
        gate.release();

        for (int i = 0; i < 100; i++) {
            assertThat(replies.get(i).join().body())
                    .startsWith("t" + i + " true w" + i % 3 + " ")
                    .containsIgnoringCase("eventLoop");
        }
        assertThat(app.qelos.calls().count("GET", "/api/me")).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocking", "executor", "reactive", "wrapped"})
    void theContextFollowsTheRequestAndDoesNotStayBehind(String route) {
        FakeUser user = app.user();

        assertThat(app.get("/threads/" + route, user).body()).isEqualTo(user.id());
        assertThat(app.get("/threads/" + route).body()).isEqualTo("nobody");
    }

    @Test
    void aBlockingCallOnTheLoopNamesTheFixAndAsyncWorks() {
        FakeUser user = app.user().activeIn("Loop", "admin");

        assertThat(app.get("/threads/sdk-on-loop", user).body()).contains("@ExecuteOn(TaskExecutors.BLOCKING)");
        assertThat(app.qelos.calls().count("*", "/api/blueprints/**")).isZero();
        assertThat(app.get("/threads/sdk-async", user).body()).isEqualTo("counted 0");
    }
}
