package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.qelos4j.contract.Json.anonymous;
import static org.qelos4j.contract.Json.has;
import static org.qelos4j.contract.Json.identityOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.Call;
import org.qelos4j.testkit.FakeTokens;
import org.qelos4j.testkit.FakeUser;
import org.qelos4j.testkit.Gate;

/** Who a request is from, and how many calls it takes to find out. */
@OnBothMounts
final class IdentityIT extends Contract {
    IdentityIT(Mount mount) {
        super(mount);
    }

    @Test
    void anonymousRequestCostsNoCall() {
        JsonNode identity = Json.of(withCookie("theme=dark").get("/whoami"));

        assertThat(identity)
                .isEqualTo(Json.parse("{\"status\":\"ANONYMOUS\",\"user\":null,\"workspace\":null,\"workspaces\":[]}"));
        assertThat(calls()).isEmpty();
    }

    @Test
    void skippedPathCostsNoCall() {
        withCookie(user.sessionCookie()).get("/health").then().statusCode(200).body(has("/ok", "true"));

        assertThat(calls()).isEmpty();
    }

    @Test
    void firstSightCostsTwoCallsInParallelAndTheNextNone() {
        String cookie = user.sessionCookie();
        Gate gate = qelos.onAnyCall().withCredential(cookie).hold();
        try (RawCall first = raw("GET", "/whoami", "Cookie: " + cookie)) {
            gate.awaitArrivals(2, Await.PATIENCE);
            gate.release();
            assertThat(first.readAll()).contains(user.id());
        }

        withCookie(cookie).get("/private").then().statusCode(200).body(has("/_id", user.id()));

        assertThat(calls()).extracting(Call::path).containsExactlyInAnyOrder("/api/me", "/api/workspaces");
    }

    @Test
    void identityHasTheUserTheActiveWorkspaceAndTheList() {
        String name = unique("<b>Café & Co</b>");
        user.named("Zoë", "O'Neil").activeIn(name, "editor");

        JsonNode identity = Json.of(withCookie(user.sessionCookie()).get("/whoami"));

        assertThat(identity.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("status", "user", "workspace", "workspaces");
        assertThat(identity.at("/status").asText()).isEqualTo("AUTHENTICATED");
        assertThat(identity.at("/user/_id").asText()).isEqualTo(user.id());
        assertThat(identity.at("/user/firstName").asText()).isEqualTo("Zoë");
        assertThat(identity.at("/workspace/name").asText()).isEqualTo(name);
        assertThat(identity.at("/workspace/roles")).isEqualTo(Json.parse("[\"editor\"]"));
        assertThat(identity.at("/workspaces").size()).isEqualTo(2);
    }

    @Test
    void bearerIsTakenInAnyLetterCase() {
        for (String scheme : List.of("Bearer ", "bearer ", "BEARER ")) {
            given().header("Authorization", scheme + user.accessToken())
                    .get("/whoami")
                    .then()
                    .body(identityOf(user));
        }
    }

    @Test
    void tokenPairIsTakenAndNeverShown() {
        FakeTokens pair = user.tokenPair();

        withCookie(pair.cookies())
                .get("/whoami")
                .then()
                .body(
                        identityOf(user),
                        not(containsString(pair.accessToken())),
                        not(containsString(pair.refreshToken())));

        assertThat(calls()).hasSize(2);
    }

    @Test
    void credentialsAreTriedInOrderUntilOneIsAccepted() {
        FakeUser other = newUser();

        withBearer(user.accessToken())
                .header("Cookie", other.sessionCookie())
                .get("/whoami")
                .then()
                .body(identityOf(user));
        withBearer("stale")
                .header("Cookie", other.sessionCookie())
                .get("/whoami")
                .then()
                .body(identityOf(other));
        withCookie(qelos.sessionCookieName() + "=stale; " + user.tokenPair().cookies())
                .get("/whoami")
                .then()
                .body(identityOf(user));
    }

    @Test
    void qelosSeesNoneOfTheHostsOwnCredentials() {
        String cookie = user.sessionCookie();

        withCookie("JSESSIONID=ours; " + cookie + "; token=ours")
                .header("Authorization", "Basic b3VyczpvdXJz")
                .get("/whoami")
                .then()
                .body(identityOf(user));

        assertThat(calls()).hasSize(2).allSatisfy(call -> {
            assertThat(call.header("Cookie")).contains(cookie);
            assertThat(call.header("Authorization")).isEmpty();
        });
    }

    @Test
    void rejectionIsCached() {
        String junk = unique("junk");

        withBearer(junk).get("/whoami").then().statusCode(200).body(anonymous());
        withBearer(junk).get("/private").then().statusCode(401);

        assertThat(calls("/api/me")).hasSize(1);
    }

    @Test
    void workspaceThatTheUserHasLeftIsNotActive() {
        String name = unique("Former");
        String cookie = user.activeIn(name).sessionCookie();
        user.leave(name);

        withCookie(cookie).get("/whoami").then().body(identityOf(user), has("/workspace", "null"));
    }

    @Test
    void failedListFallsBackOnTheTokenAndIsNotCached() {
        String name = unique("Café Nord");
        String cookie = user.activeIn(name).sessionCookie();
        qelos.on("GET", "/api/workspaces").withCredential(cookie).times(1).respond(500);

        JsonNode partial = Json.of(withCookie(cookie).get("/whoami"));
        JsonNode whole = Json.of(withCookie(cookie).get("/whoami"));

        assertThat(partial.at("/workspace/name").asText()).isEqualTo(name);
        assertThat(partial.at("/workspaces").size()).isZero();
        assertThat(whole.at("/workspaces").size()).isEqualTo(2);
    }

    @Test
    void malformedCookieHeaderNeverGetsIn() {
        String name = qelos.sessionCookieName();
        for (String header : List.of(
                "",
                ";;;",
                "=",
                name,
                name + "=",
                name + "=\"open",
                name + "=a b",
                name + "=a,b",
                name + "=%zz",
                name + "=ÿé",
                name + "=a\\b",
                name + "=a.b.c",
                "$Version=1; " + name + "=x; $Path=/",
                "q_access_token=; q_refresh_token=",
                "q_access_token=..",
                "q_refresh_token=é")) {
            try (RawCall call = raw("GET", "/private", "Cookie: " + header)) {
                assertThat(call.status()).as("Cookie: %s", header).isIn(400, 401);
            }
        }
    }

    @Test
    void anotherAppsMalformedCookieSignsNobodyOut() {
        withCookie("prefs={\"a\":1, \"b\":[2]}; flag; " + user.sessionCookie())
                .get("/whoami")
                .then()
                .body(identityOf(user));
    }

    @Test
    void tokenWithIllegalCharactersIsRejectedWithNoCall() {
        for (String token : List.of("a b", "a\tb", "café")) {
            try (RawCall call = raw("GET", "/private", "Authorization: Bearer " + token)) {
                assertThat(call.status()).as(token).isIn(400, 401);
            }
        }
        assertThat(calls()).isEmpty();
    }

    @Test
    void pageIsServedAtTheAppsRoot() {
        given().get("/").then().statusCode(200).contentType("text/html").body(containsString("<title>Shelf</title>"));
    }
}
