package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.matchesPattern;
import static org.qelos4j.contract.Json.code;

import org.junit.jupiter.api.Order;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits on routes, and a logout that holds. */
@Order(Phase.BEHAVIOUR)
final class RateLimitsIT extends Contract {
    RateLimitsIT() {
        super(Mount.NESTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/admin/limited", "/api/limited"})
    void eachUserHasTheirOwnAllowance(String path) {
        String cookie = user.sessionCookie();
        for (int i = 0; i < 3; i++) {
            assertThat(withCookie(cookie).body("x").post(path).statusCode()).isNotEqualTo(429);
        }

        withCookie(cookie)
                .body("x")
                .post(path)
                .then()
                .statusCode(429)
                .body(code("RATE_LIMITED"))
                .header("Retry-After", matchesPattern("3[56]\\d\\d"))
                .header("X-RateLimit-Limit", "3")
                .header("X-RateLimit-Remaining", "0")
                .header("X-RateLimit-Reset", matchesPattern("\\d{10}"));
        assertThat(withCookie(newUser().sessionCookie()).get(path).statusCode()).isNotEqualTo(429);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/auth/logout", "/api/logout"})
    void aCopyOfASignedOutCookieIsRefused(String logout) {
        String cookie = user.sessionCookie();
        withCookie(cookie).get("/private").then().statusCode(200);

        withCookie(cookie).contentType(JSON).body("{}").post(logout).then().statusCode(200);

        withCookie(cookie).get("/private").then().statusCode(401);
        withCookie(cookie).get("/api/me").then().statusCode(401);
    }
}
