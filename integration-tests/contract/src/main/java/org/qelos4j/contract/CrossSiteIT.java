package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.contract.Json.code;
import static org.qelos4j.contract.Json.identityOf;

import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Writes that another site makes a browser send. */
@OnBothMounts
final class CrossSiteIT extends Contract {
    private static final String ELSEWHERE = "https://elsewhere.example.test";

    CrossSiteIT(Mount mount) {
        super(mount);
    }

    @Test
    void handshakeFromAnotherOriginIsRefusedUnlessItIsTrusted() {
        assertThat(handshakeFrom("http://blog.example.test")).contains(" 403", "CSRF_REJECTED");
        assertThat(handshakeFrom("null")).contains(" 403", "CSRF_REJECTED");
        assertThat(handshakeFrom("http://shop.example.test")).doesNotContain("CSRF_REJECTED");
        assertThat(handshakeFrom(Deployment.TRUSTED_ORIGIN).contains("CSRF_REJECTED"))
                .isEqualTo(app.path("").isEmpty());
    }

    /** The reply's head, and its body too if it is a refusal. */
    private String handshakeFrom(String origin) {
        try (RawCall call = raw(
                "GET",
                "/private",
                "Host: shop.example.test",
                "Origin: " + origin,
                "Connection: Upgrade",
                "Upgrade: WebSocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
                "Cookie: " + user.sessionCookie())) {
            return call.readUntil(call.status() == 403 ? "}" : "\r\n\r\n");
        }
    }

    @Test
    void writeFromAnotherOriginIsRefusedBeforeAnyCall() {
        for (Map<String, String> headers : List.of(
                Map.of("Sec-Fetch-Site", "cross-site"),
                Map.of("Sec-Fetch-Site", "same-site", "Origin", app.origin()),
                Map.of("Origin", ELSEWHERE),
                Map.of("Origin", "http://127.0.0.1:1"),
                Map.of("Origin", "null"))) {
            assertRefused(post(withCookie(user.sessionCookie()).headers(headers), "/products"));
        }
        assertThat(calls()).isEmpty();
    }

    @Test
    void everyWriteWithAQelosCookieIsCovered() {
        for (String cookies : List.of(user.sessionCookie(), user.tokenPair().cookies())) {
            assertRefused(post(withCookie(cookies).header("Origin", ELSEWHERE), ENTITIES));
            assertRefused(withCookie(cookies)
                    .header("Origin", ELSEWHERE)
                    .delete("/products/1")
                    .then());
        }
        assertThat(calls()).isEmpty();
    }

    @Test
    void signingInIsCoveredWithoutACookie() {
        for (String path : List.of("/auth/login", "/auth/signup", "/auth/logout", "/api/signin")) {
            assertRefused(post(given().header("Origin", ELSEWHERE), path));
        }
        assertThat(calls()).isEmpty();
    }

    @Test
    void writeFromTheAppItselfPasses() {
        for (Map<String, String> headers : List.of(
                Map.of("Sec-Fetch-Site", "same-origin", "Origin", app.origin()),
                Map.of("Sec-Fetch-Site", "none"),
                Map.of("Origin", app.origin()))) {
            post(withCookie(user.sessionCookie()).headers(headers), "/products").statusCode(201);
        }
    }

    @Test
    void readsAndBearerWritesPass() {
        withCookie(user.sessionCookie())
                .header("Sec-Fetch-Site", "cross-site")
                .get("/whoami")
                .then()
                .body(identityOf(user));
        post(withBearer(user.accessToken()).header("Sec-Fetch-Site", "cross-site"), "/products")
                .statusCode(201);
    }

    private static ValidatableResponse post(RequestSpecification request, String path) {
        return request.contentType(JSON)
                .body(Json.object("name", "Tea"))
                .post(path)
                .then();
    }

    private static void assertRefused(ValidatableResponse response) {
        response.statusCode(403).body(code("CSRF_REJECTED"));
    }
}
