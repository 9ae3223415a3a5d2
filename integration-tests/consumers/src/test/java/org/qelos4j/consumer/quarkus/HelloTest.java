package org.qelos4j.consumer.quarkus;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeQelos;

@QuarkusTest
class HelloTest {
    @Inject
    FakeQelos qelos;

    @Test
    void refusesAStranger() {
        given().get("/greeting").then().statusCode(401);
    }

    @Test
    void greetsAUser() {
        String cookie = qelos.addUser("eve@example.test").sessionCookie();

        given().header("Cookie", cookie).get("/greeting").then().body(is("Hello, eve@example.test"));
    }
}
