package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.contract.Deployment.HOOK_TOKEN;

import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeEvents;

/** Qelos calls the app: below {@code /api} at the root, and behind {@code require-auth} under the context path. */
@Order(Phase.BEHAVIOUR)
@OnBothMounts
final class HooksIT extends Contract {
    private final String path;

    HooksIT(Mount mount) {
        super(mount);
        path = mount == Mount.ROOT ? "/api/hooks" : "/qelos/hooks";
    }

    private int post(String token, String body) {
        return withBearer(token)
                .header("x-from", "qelos")
                .contentType(JSON)
                .body(body)
                .post(path)
                .statusCode();
    }

    @Test
    void anEventReachesTheHandlerOnceAndOffTheEventLoop() {
        String source = unique("shop");
        qelos.events().addHook(app.url(path), HOOK_TOKEN, source, "*", "*");

        FakeEvents.Delivery delivery = qelos.events()
                .deliver(source, "orders", "paid", Map.of("total", 5))
                .get(0);

        assertThat(delivery.status()).isEqualTo(200);
        assertThat(qelos.events().redeliver(delivery.eventId()).get(0).status()).isEqualTo(200);
        assertThat(newLog().lines().filter(line -> line.contains(delivery.eventId())))
                .singleElement()
                .asString()
                .startsWith("Got ")
                .doesNotContainIgnoringCase("eventloop");
        assertThat(calls()).isEmpty();
    }

    @Test
    void aRemovedUserIsSignedOutAtOnce() {
        String cookie = user.sessionCookie();
        withCookie(cookie).get("/private").then().statusCode(200);

        assertThat(post(
                        HOOK_TOKEN,
                        Json.object(
                                "_id",
                                requestId,
                                "source",
                                "auth",
                                "kind",
                                "users",
                                "eventName",
                                "user-removed",
                                "user",
                                user.id(),
                                "created",
                                "2026-01-01T00:00:00.000Z")))
                .isEqualTo(200);

        withCookie(cookie).get("/private").then().statusCode(401);
    }

    @Test
    void anythingElseIsRefused() {
        String event = Json.object(
                "_id", requestId, "source", "a", "kind", "b", "eventName", "c", "created", "2026-01-01T00:00:00.000Z");

        assertThat(post(HOOK_TOKEN + "x", event)).isEqualTo(401);
        assertThat(withBearer(HOOK_TOKEN).get(path).statusCode()).isEqualTo(401);
        assertThat(qelos.events()
                        .passOn(
                                app.url(path),
                                HOOK_TOKEN,
                                "POST",
                                Map.of("x-from", "qelos", "Content-Type", JSON),
                                event))
                .isEqualTo(401);
        assertThat(post(HOOK_TOKEN, "{")).isEqualTo(400);
        try (RawCall large =
                raw("POST", path, "Authorization: Bearer " + HOOK_TOKEN, "x-from: qelos", "Content-Length: 1048577")) {
            assertThat(large.status()).isEqualTo(413);
        }
        assertThat(newLog()).doesNotContain("Got ", HOOK_TOKEN);
        assertThat(calls()).isEmpty();
    }
}
