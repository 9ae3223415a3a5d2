package org.qelos4j.consumer.micronaut;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.micronaut.context.annotation.Property;
import io.micronaut.runtime.server.EmbeddedServer;
import io.micronaut.test.extensions.junit5.annotation.MicronautTest;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeQelos;

@MicronautTest
@Property(name = "qelos.stand-in", value = "true")
class HelloTest {
    @Test
    void greetsOnlyAUser(EmbeddedServer server, FakeQelos qelos) throws Exception {
        HttpClient client = HttpClient.newHttpClient();
        HttpRequest.Builder page = HttpRequest.newBuilder(server.getURI().resolve("/greeting"));
        assertEquals(401, client.send(page.build(), BodyHandlers.ofString()).statusCode());

        page.header("Cookie", qelos.addUser("eve@example.test").sessionCookie());
        assertEquals(
                "Hello, eve@example.test",
                client.send(page.build(), BodyHandlers.ofString()).body());
    }
}
