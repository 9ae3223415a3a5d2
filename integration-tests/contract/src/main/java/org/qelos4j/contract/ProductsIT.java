package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.qelos4j.contract.Json.has;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeBlueprint;

/** The SDK acts as the caller, and its exceptions become answers. */
@OnBothMounts
final class ProductsIT extends Contract {
    private final String cookie = user.sessionCookie();
    private final FakeBlueprint products = qelos.blueprint("products");

    ProductsIT(Mount mount) {
        super(mount);
    }

    @Test
    void productIsAddedListedAndRemovedAsItsOwner() {
        Response created = add("{\"name\":\"<b>Café & Co</b>\",\"price\":9.5,\"status\":\"active\"}");

        created.then()
                .statusCode(201)
                .body(has("/name", "<b>Café & Co</b>"), has("/price", "9.5"), has("/status", "active"));
        String id = Json.of(created).path("id").asText();
        assertThat(products.find(id).orElseThrow().userId()).contains(user.id());
        assertThat(Json.of(withCookie(cookie).get("/products"))).containsExactly(Json.of(created));

        withCookie(cookie).delete("/products/" + id).then().statusCode(204);
        assertThat(withCookie(cookie).get("/products").asString()).isEqualTo("[]");
    }

    @Test
    void everyKindOfCredentialSeesOnlyItsOwnWorkspace() {
        products.add(user, Map.of("name", "Mine"));
        products.add(newUser(), Map.of("name", "Theirs"));

        for (var caller : List.of(
                withCookie(cookie),
                withBearer(user.accessToken()),
                withCookie(user.tokenPair().cookies()))) {
            assertThat(Json.of(caller.get("/products")).findValuesAsText("name"))
                    .containsExactly("Mine");
        }
    }

    @Test
    void listIsFilteredByStatus() {
        products.add(user, Map.of("name", "Tea", "status", "active"));
        products.add(user, Map.of("name", "Mate", "status", "draft"));

        assertThat(Json.of(withCookie(cookie).get("/products?status=draft")).findValuesAsText("name"))
                .containsExactly("Mate");
    }

    @Test
    void tracingHeadersArePassedOn() {
        String trace = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";

        products.add(user, Map.of("name", "Tea"));
        withCookie(cookie).header("traceparent", trace).get("/products").then().statusCode(200);

        assertThat(calls()).hasSize(3).allSatisfy(call -> {
            assertThat(call.header("traceparent")).contains(trace);
            assertThat(call.header("X-Request-Id")).contains(requestId);
        });
    }

    @Test
    void invalidProductGets422AndBrokenJson400() {
        assertError(add("{\"price\":1}"), 422);
        assertError(add("{\"name\":\"Tea\",\"status\":\"sold\"}"), 422);
        add("{\"name\":").then().statusCode(400);
    }

    @Test
    void idThatWouldDeleteEverythingIsRefused() {
        String id = products.add(user, Map.of("name", "Tea"));

        for (String all : List.of("all", "ALL", "%61ll")) {
            assertError(withCookie(cookie).delete("/products/" + all), 400);
        }
        assertThat(products.find(id)).isPresent();
    }

    @Test
    void userWithNoWorkspaceIsRefusedBeforeAnyWrite() {
        String loner = qelos.addUser(UUID.randomUUID() + "@example.test").sessionCookie();

        for (Response refused : List.of(
                withCookie(loner).get("/products"),
                withCookie(loner)
                        .contentType(JSON)
                        .body(Json.object("name", "Tea"))
                        .post("/products"),
                withCookie(loner).delete("/products/0123456789abcdef01234567"))) {
            refused.then().statusCode(403).body(has("/code", "WORKSPACE_REQUIRED"));
        }
        assertThat(calls()).allMatch(call -> call.method().equals("GET"));
    }

    @Test
    void refusalsFromQelosKeepTheirStatus() {
        for (int status : new int[] {401, 403, 404, 429}) {
            qelos.on("POST", ENTITIES).times(1).respond(status, "{\"message\":\"No\"}");

            assertError(add(Json.object("name", "Tea")), status);
        }
        assertThat(calls(ENTITIES)).as("writes are never retried").hasSize(4);
    }

    @Test
    void failuresOfQelosBecome502Or503AndShowNoDetail() {
        qelos.on("POST", ENTITIES).times(1).respond(500, "{\"message\":\"at db-7.internal\"}");
        Response failed = add(Json.object("name", "Tea"));
        qelos.on("POST", ENTITIES).times(1).drop();
        Response dropped = add(Json.object("name", "Tea"));

        assertError(failed, 502);
        failed.then().body(not(containsString("db-7")));
        assertError(dropped, 503);
    }

    @Test
    void readIsRetried() {
        qelos.on("GET", ENTITIES).times(1).respond(503);

        withCookie(cookie).get("/products").then().statusCode(200);

        assertThat(calls(ENTITIES)).hasSize(2);
    }

    private Response add(String json) {
        return withCookie(cookie)
                .contentType(JSON + "; charset=UTF-8")
                .body(json)
                .post("/products");
    }

    private static void assertError(Response response, int status) {
        response.then().statusCode(status).contentType(JSON);
        JsonNode error = Json.of(response);
        assertThat(error.path("code").asText()).isNotEmpty();
        assertThat(error.path("message").asText()).isNotEmpty();
    }
}
