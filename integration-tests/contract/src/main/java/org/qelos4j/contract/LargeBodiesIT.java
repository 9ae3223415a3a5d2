package org.qelos4j.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Bodies eight times the app's heap, to a reader who stops until the writer has been held back. */
@Order(Phase.ROOT_ONLY)
final class LargeBodiesIT extends Contract {
    private static final long SIZE = 512L << 20;
    private static final int BLOCK = 64 << 10;

    private final AtomicLong written = new AtomicLong();
    private final AtomicLong writtenWhileReaderSlept = new AtomicLong();
    private final CRC32 sent = new CRC32();

    LargeBodiesIT() {
        super(Mount.ROOT);
    }

    @Test
    void uploadPassesIntact() throws IOException {
        qelos.route(
                "PUT", "/api/upload", exchange -> exchange.respondJson(200, "\"" + readSlowly(exchange.body()) + "\""));
        HttpURLConnection call = open("/api/upload");
        call.setRequestMethod("PUT");
        call.setRequestProperty("Content-Type", "application/octet-stream");
        call.setDoOutput(true);
        call.setFixedLengthStreamingMode(SIZE);

        write(call.getOutputStream());

        try (InputStream reply = call.getInputStream()) {
            assertIntact(Json.parse(new String(reply.readAllBytes(), UTF_8)).asText());
        }
    }

    @Test
    void downloadPassesIntact() throws IOException {
        qelos.route("GET", "/api/download", exchange -> write(exchange.stream(200, SIZE)));

        try (InputStream body = open("/api/download").getInputStream()) {
            assertIntact(readSlowly(body));
        }
    }

    private HttpURLConnection open(String path) throws IOException {
        HttpURLConnection call =
                (HttpURLConnection) URI.create(app.url(path)).toURL().openConnection();
        call.setReadTimeout((int) Await.PATIENCE.toMillis());
        return call;
    }

    private void assertIntact(String received) {
        assertThat(received).isEqualTo(summary(written.get(), sent)).startsWith(SIZE + " ");
        assertThat(writtenWhileReaderSlept.get())
                .as("bytes taken from the writer ahead of the reader")
                .isLessThan(SIZE / 4);
    }

    /** Numbers each block, so that a swap shows. */
    private void write(OutputStream target) throws IOException {
        byte[] block = new byte[BLOCK];
        new Random(7).nextBytes(block);
        try (target) {
            for (long at = 0; at < SIZE; at += BLOCK) {
                ByteBuffer.wrap(block).putLong(at);
                sent.update(block);
                written.addAndGet(BLOCK);
                target.write(block);
            }
        }
    }

    private String readSlowly(InputStream source) throws IOException {
        do {
            writtenWhileReaderSlept.set(written.get());
            Await.pause(Duration.ofMillis(300));
        } while (written.get() > writtenWhileReaderSlept.get());

        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[BLOCK];
        long total = 0;
        for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
            checksum.update(buffer, 0, count);
            total += count;
        }
        return summary(total, checksum);
    }

    private static String summary(long length, CRC32 checksum) {
        return length + " bytes with checksum " + checksum.getValue();
    }
}
