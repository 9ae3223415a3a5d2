package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.contract.Json.identityOf;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeUser;
import org.qelos4j.testkit.Gate;

/** Many requests at once share calls, and nothing else. */
@Order(Phase.ROOT_ONLY)
final class ConcurrencyIT extends Contract {
    private static final String REFRESH = "/api/token/refresh";

    ConcurrencyIT() {
        super(Mount.ROOT);
    }

    @Test
    void hundredRequestsWithOneNewCookieShareOneLookup() {
        try (Crowd crowd = hundredWaitingOn("GET", "/api/me", user.sessionCookie())) {
            assertThat(crowd.calls)
                    .allSatisfy(call -> assertThat(call.readAll()).contains(user.id()));
        }
        assertThat(calls("/api/me")).hasSize(1);
        assertThat(calls("/api/workspaces")).hasSize(1);
    }

    @Test
    void hundredRequestsWithAnExpiredPairShareOneRefresh() {
        try (Crowd crowd =
                hundredWaitingOn("POST", REFRESH, user.expiredTokenPair().cookies())) {
            String fresh = SetCookie.header(crowd.calls.get(0).cookies());

            assertThat(fresh).contains("q_access_token=", "q_refresh_token=");
            assertThat(crowd.calls).allSatisfy(call -> {
                assertThat(call.status()).isEqualTo(200);
                assertThat(SetCookie.header(call.cookies())).isEqualTo(fresh);
            });
            withCookie(fresh).get("/whoami").then().body(identityOf(user));
        }
        assertThat(calls(REFRESH)).hasSize(1);
    }

    @Test
    void refreshOutlivesTheRequestThatStartedIt() {
        String cookies = user.expiredTokenPair().cookies();
        Gate gate = qelos.on("POST", REFRESH).holdReply();
        try (RawCall leaver = raw("GET", "/private", "Cookie: " + cookies)) {
            gate.awaitArrivals(1, Await.PATIENCE);
        }
        app.awaitReady();
        gate.release();

        withCookie(cookies).get("/whoami").then().body(identityOf(user));
        assertThat(calls(REFRESH)).hasSize(1);
    }

    @Test
    void instanceThatLosesTheRaceForARefreshClearsNoCookie() {
        String cookies = "Cookie: " + user.expiredTokenPair().cookies();
        Gate gate = qelos.on("POST", REFRESH).hold();
        try (RawCall here = raw("GET", "/private", cookies);
                RawCall there = new RawCall(Deployment.get().app(Mount.NESTED), "GET", "/private", cookies)) {
            gate.awaitArrivals(2, Await.PATIENCE);
            gate.release();

            assertThat(List.of(here.status(), there.status())).containsExactlyInAnyOrder(200, 401);
            RawCall winner = here.status() == 200 ? here : there;
            RawCall loser = here.status() == 200 ? there : here;
            assertThat(loser.cookies()).isEmpty();
            withCookie(SetCookie.header(winner.cookies())).get("/whoami").then().body(identityOf(user));
        }
    }

    @Test
    void requestsThatShareALookupKeepTheirOwnContext() {
        String cookie = "Cookie: " + user.sessionCookie();
        Gate gate = qelos.on("GET", "/api/me").hold();
        List<String> ids = Stream.generate(() -> unique("request")).limit(20).toList();
        try (Crowd crowd = new Crowd(app)) {
            ids.forEach(id ->
                    crowd.calls.add(new RawCall(app, "GET", "/products?status=" + id, cookie, "X-Request-Id: " + id)));
            crowd.awaitTakenUp();
            gate.release();
            assertThat(crowd.calls).extracting(RawCall::status).containsOnly(200);
        }

        assertThat(qelos.calls().list("GET", ENTITIES))
                .hasSameSizeAs(ids)
                .allSatisfy(call -> assertThat(call.query())
                        .contains(call.header("X-Request-Id").orElseThrow()));
    }

    @Test
    void fiftyUsersNeverSeeEachOthersIdentityCookieOrData() throws InterruptedException {
        List<FakeUser> users = Stream.generate(this::newUser).limit(50).toList();
        users.forEach(each -> qelos.blueprint("products").add(each, Map.of("name", each.id())));

        Clients.together(users.size(), client -> browse(users.get(client), 200));
    }

    /** Keeps the cookies that it gets, as a browser does, so that someone else's would show in the next reply. */
    private void browse(FakeUser own, int requests) throws Exception {
        String cookies = "";
        for (int i = 0; i < requests; i++) {
            boolean due = i % 50 == 0;
            if (due) {
                cookies = i == 100 ? own.expiredTokenPair().cookies() : own.agedSessionCookie();
            }
            boolean stranger = i % 10 == 7;
            boolean products = i % 25 == 3;
            HttpResponse<String> reply = stranger
                    ? Clients.get(app, "/whoami")
                    : Clients.get(app, products ? "/products" : "/whoami", "Cookie", cookies);

            assertThat(reply.statusCode()).isEqualTo(200);
            assertThat(Json.parse(reply.body())
                            .at(products ? "/0/name" : "/user/_id")
                            .asText())
                    .isEqualTo(stranger ? "" : own.id());
            String renewed = SetCookie.header(Clients.cookiesOf(reply));
            assertThat(!renewed.isEmpty()).as("request %d gets a cookie", i).isEqualTo(due);
            cookies = due ? renewed : cookies;
        }
    }

    private Crowd hundredWaitingOn(String method, String path, String cookies) {
        Crowd crowd = new Crowd(app);
        try (Gate gate = qelos.on(method, path).hold()) {
            IntStream.range(0, 100).forEach(i -> crowd.get("/private", cookies));
            gate.awaitArrivals(1, Await.PATIENCE);
            crowd.awaitTakenUp();
        }
        return crowd;
    }
}
