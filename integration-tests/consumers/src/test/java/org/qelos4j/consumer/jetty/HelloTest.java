package org.qelos4j.consumer.jetty;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeQelosExtension;

@ExtendWith(FakeQelosExtension.class)
class HelloTest {
    @Test
    void greetsOnlyAUser(FakeQelos standIn) throws Exception {
        QelosConfig config = QelosConfig.builder().appUrl(standIn.url()).build();
        try (QelosIntegrator qelos = QelosIntegrator.builder(config).build()) {
            Server server = App.start(qelos, 0);
            try {
                HttpClient client = HttpClient.newHttpClient();
                HttpRequest.Builder page =
                        HttpRequest.newBuilder(server.getURI().resolve("/greeting"));
                assertEquals(
                        401, client.send(page.build(), BodyHandlers.ofString()).statusCode());

                page.header("Cookie", standIn.addUser("eve@example.test").sessionCookie());
                assertEquals(
                        "Hello, eve@example.test",
                        client.send(page.build(), BodyHandlers.ofString()).body());
            } finally {
                server.stop();
            }
        }
    }
}
