package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.context.annotation.Property;
import io.micronaut.runtime.server.EmbeddedServer;
import io.micronaut.test.extensions.junit5.annotation.MicronautTest;
import jakarta.inject.Inject;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

@Property(name = "micronaut.server.host", value = "127.0.0.1")
@Property(name = "micronaut.security.enabled", value = "false")
@MicronautTest
@Property(name = "qelos.stand-in", value = "true")
class InjectedStandInTest {
    @Inject
    FakeQelos qelos;

    @Inject
    EmbeddedServer app;

    @Test
    void knowsEve() throws Exception {
        FakeUser eve = qelos.addUser("eve@example.test");
        HttpRequest request = HttpRequest.newBuilder(app.getURI().resolve("/api/me"))
                .header("Cookie", eve.sessionCookie())
                .build();

        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains(eve.id());
    }
}
