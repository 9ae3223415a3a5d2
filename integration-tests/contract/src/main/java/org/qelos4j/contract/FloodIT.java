package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.contract.Json.identityOf;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.Gate;

/** More credentials than the app has room for, with a small heap. */
@Order(Phase.ROOT_ONLY)
final class FloodIT extends Contract {
    private static final int MAX_CALLS = 256;

    FloodIT() {
        super(Mount.ROOT);
    }

    @Test
    void junkTokensNeitherEvictUsersNorOpenTheBreaker() throws InterruptedException {
        String cookie = user.sessionCookie();
        withCookie(cookie).get("/whoami").then().body(identityOf(user));

        Clients.together(8, client -> {
            for (int i = 0; i < Deployment.CACHE_SIZE / 4; i++) {
                // Sent more than once, since a cache keeps what is asked for most.
                String junk = "Bearer " + unique("junk");
                for (int again = 0; again < 3; again++) {
                    assertThat(Clients.get(app, "/private", "Authorization", junk, "X-Request-Id", "junk")
                                    .statusCode())
                            .isEqualTo(401);
                }
            }
        });
        qelos.calls().clear();

        withCookie(cookie).get("/whoami").then().body(identityOf(user));
        assertThat(calls()).isEmpty();
        withCookie(newUser().sessionCookie()).get("/private").then().statusCode(200);
    }

    @Test
    void callsBeyondTheLimitQueueAndAreServed() {
        Gate gate = qelos.onAnyCall().hold();
        try (Crowd crowd = new Crowd(app)) {
            IntStream.range(0, MAX_CALLS / 2).forEach(i -> crowd.get("/private", user.sessionCookie()));
            gate.awaitArrivals(MAX_CALLS, Await.PATIENCE);

            IntStream.range(0, 10).forEach(i -> crowd.get("/private", user.sessionCookie()));
            crowd.awaitTakenUp();
            Await.pause(Duration.ofMillis(200));
            assertThat(gate.arrivals()).isEqualTo(MAX_CALLS);

            gate.release();
            assertThat(crowd.calls).extracting(RawCall::status).containsOnly(200);
        }
    }
}
