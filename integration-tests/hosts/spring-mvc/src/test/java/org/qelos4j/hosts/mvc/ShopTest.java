package org.qelos4j.hosts.mvc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeQelos;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

class ShopTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String STRANGER = "other=1";

    @AutoClose
    static final FakeQelos QELOS = FakeQelos.start();

    @AutoClose
    static final ConfigurableApplicationContext APP = new SpringApplicationBuilder(Shop.class)
            .properties("server.address=127.0.0.1", "server.port=0", "server.shutdown=immediate")
            .properties("spring.main.banner-mode=off", "logging.level.root=error")
            .properties("qelos.app-url=" + QELOS.url(), "qelos.timeout.identity=15s")
            .run();

    @Test
    void serviceAndFunctionalRouteAreGuarded() throws Exception {
        String admin = QELOS.addUser("ada@example.test", "admin").sessionCookie();
        String customer = QELOS.addUser("bob@example.test").sessionCookie();

        for (String path : List.of("/takings", "/stock")) {
            assertThat(get(path, STRANGER).statusCode()).as(path).isEqualTo(401);
            assertThat(get(path, customer).statusCode()).as(path).isEqualTo(403);
            assertThat(get(path, admin).body()).as(path).isEqualTo("in");
        }
    }

    @Test
    void openApiShowsOnlyWhatAClientSends() throws Exception {
        JsonNode document =
                new ObjectMapper().readTree(get("/v3/api-docs", STRANGER).body());

        assertThat(document.at("/paths/~1orders/get/parameters").findValuesAsText("name"))
                .containsExactly("page");
        assertThat(document.at("/paths/~1orders/post/parameters")).isEmpty();
        assertThat(document.at("/paths/~1orders/post/requestBody").findValuesAsText("$ref"))
                .containsExactly("#/components/schemas/Order");
        assertThat(document.at("/paths/~1offers/get/parameters")).isEmpty();
        assertThat(document.at("/components/schemas").fieldNames()).toIterable().containsExactly("Order");
    }

    private static HttpResponse<String> get(String path, String cookie) throws Exception {
        URI uri = URI.create("http://127.0.0.1:" + APP.getEnvironment().getProperty("local.server.port") + path);
        return CLIENT.send(
                HttpRequest.newBuilder(uri).header("Cookie", cookie).build(), HttpResponse.BodyHandlers.ofString());
    }
}
