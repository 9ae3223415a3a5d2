package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.qelos4j.contract.Json.code;

import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Each limit on a size, at it and one byte over. */
@Order(Phase.FAULTS)
final class LimitsIT extends Contract {
    private static final int CREDENTIAL = 8 << 10;
    private static final int SIGN_IN_BODY = 16 << 10;
    private static final int IDENTITY_REPLY = 4 << 20;
    private static final int SDK_REPLY = 64 << 20;

    LimitsIT() {
        super(Mount.NESTED);
    }

    @Test
    void credential() {
        String session = qelos.sessionCookieName() + "=";

        withBearer("a".repeat(CREDENTIAL + 1)).get("/private").then().statusCode(401);
        withCookie(session + "a".repeat(CREDENTIAL + 1)).get("/private").then().statusCode(401);
        withCookie("q_refresh_token=" + "a".repeat(CREDENTIAL + 1))
                .get("/private")
                .then()
                .statusCode(401);
        assertThat(calls()).isEmpty();

        withBearer("a".repeat(CREDENTIAL)).get("/private").then().statusCode(401);
        withCookie(session + "a".repeat(CREDENTIAL - session.length()))
                .get("/private")
                .then()
                .statusCode(401);
        assertThat(calls("/api/me")).hasSize(2);
    }

    @Test
    void signInBody() {
        String login = Json.object("username", user.username(), "password", user.password());

        given().contentType(JSON)
                .body(padded(login, SIGN_IN_BODY + 1))
                .post("/auth/login")
                .then()
                .statusCode(413)
                .body(code("BODY_TOO_LARGE"), containsString("16 KiB"));
        try (RawCall chunked = raw("POST", "/auth/login", "Content-Type: " + JSON, "Transfer-Encoding: chunked")) {
            chunked.send("%x\r\n%s\r\n0\r\n\r\n".formatted(SIGN_IN_BODY + 1, padded(login, SIGN_IN_BODY + 1)));
            assertThat(chunked.status()).isEqualTo(413);
        }
        assertThat(calls()).isEmpty();

        given().contentType(JSON)
                .body(padded(login, SIGN_IN_BODY))
                .post("/auth/login")
                .then()
                .statusCode(200);
    }

    @Test
    void identityReply() {
        String me = Json.object("_id", user.id());

        answerOnce("/api/me", padded(me, IDENTITY_REPLY + 1));
        withCookie(user.sessionCookie()).get("/private").then().statusCode(503);

        answerOnce("/api/me", padded(me, IDENTITY_REPLY));
        withCookie(user.sessionCookie()).get("/private").then().statusCode(200);
    }

    @Test
    void sdkReply() {
        answerOnce(ENTITIES, padded("[]", SDK_REPLY + 1));
        withCookie(user.sessionCookie()).get("/products").then().statusCode(502);

        answerOnce(ENTITIES, padded("[]", SDK_REPLY));
        withCookie(user.sessionCookie()).get("/products").then().statusCode(200);
    }

    private void answerOnce(String path, String body) {
        qelos.on("GET", path).times(1).respond(200, Map.of("Content-Type", JSON), body);
    }

    private static String padded(String json, int length) {
        return json + " ".repeat(length - json.length());
    }
}
