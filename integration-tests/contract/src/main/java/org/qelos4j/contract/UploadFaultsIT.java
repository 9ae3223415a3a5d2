package org.qelos4j.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** When an upload goes wrong, the answer names the side that is at fault. */
@Order(Phase.FAULTS)
final class UploadFaultsIT extends Contract {
    private final String path = "/api/" + unique("upload");

    UploadFaultsIT() {
        super(Deployment.get().impatient());
    }

    @Test
    void uploadThatQelosDropsGets502EveryTime() throws Exception {
        qelos.on("POST", path).drop();
        for (int size : new int[] {50_000, 1_000_000}) {
            for (int i = 0; i < 10; i++) {
                assertThat(upload(size).statusCode()).isEqualTo(502);
            }
        }
    }

    @Test
    void earlyRefusalArrivesThoughQelosHasStoppedReading() throws Exception {
        CountDownLatch over = new CountDownLatch(1);
        qelos.route("POST", path, exchange -> {
            OutputStream reply = exchange.stream(413, 9);
            reply.write("too large".getBytes(UTF_8));
            reply.flush();
            over.await();
        });
        try (RawCall paused = raw("POST", path, "Content-Length: 50000000")) {
            paused.send("the start");
            assertThat(paused.status()).isEqualTo(413);
            paused.readUntil("too large");

            HttpResponse<String> eager = upload(32 << 20);
            assertThat(eager.statusCode()).isEqualTo(413);
            assertThat(eager.body()).isEqualTo("too large");
        } finally {
            over.countDown();
        }
    }

    @Test
    void bodyThatStopsComingIsTheClientsFault() {
        qelos.route(
                "POST", path, exchange -> exchange.respond(200, exchange.body().readAllBytes()));
        try (RawCall small = raw("POST", path, "Content-Length: 100");
                RawCall large = raw("POST", path, "Content-Length: 1000000")) {
            small.send("a");
            large.send("a");

            assertThat(small.status()).isEqualTo(400);
            assertThat(large.status()).isEqualTo(400);
        }
    }

    private HttpResponse<String> upload(int size) throws IOException, InterruptedException {
        return Clients.HTTP.send(
                Clients.to(app, path)
                        .POST(BodyPublishers.ofByteArray(new byte[size]))
                        .build(),
                BodyHandlers.ofString());
    }
}
