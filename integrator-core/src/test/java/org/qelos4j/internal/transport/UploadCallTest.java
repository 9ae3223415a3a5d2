package org.qelos4j.internal.transport;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our own connection, against a bare server, with and without TLS. */
@Timeout(60)
class UploadCallTest {
    private static final byte[] BODY = new byte[16 << 20];
    private static SSLContext tls;

    private final Threads threads = new Threads();

    private interface Server {
        void serve(InputStream body, OutputStream reply) throws IOException;
    }

    @BeforeAll
    static void makeACertificateForLoopback(@TempDir Path folder) throws Exception {
        new Random(1).nextBytes(BODY);
        Path file = folder.resolve("keys.p12");
        char[] password = "password".toCharArray();
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        keytool.addAll(
                List.of("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass password".split(" ")));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), password);
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, password);
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    }

    @AfterEach
    void close() {
        threads.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "https"})
    void largeBodiesPassBothWays(String scheme) throws Exception {
        UpstreamResponse<byte[]> response = call(scheme + "://127.0.0.1", tls, (body, reply) -> {
            byte[] received = body.readNBytes(BODY.length);
            reply.write(("HTTP/1.1 200 OK\r\nContent-Length: " + received.length + "\r\n\r\n").getBytes(US_ASCII));
            reply.write(received);
        });

        assertThat(Arrays.mismatch(response.body(), BODY)).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "https"})
    void anEarlyRefusalIsHeardWhetherTheServerWaitsOrCloses(String scheme) throws Exception {
        for (boolean closes : new boolean[] {false, true}) {
            UpstreamResponse<byte[]> response = call(scheme + "://127.0.0.1", tls, (body, reply) -> {
                reply.write("HTTP/1.1 413 Large\r\nContent-Length: 2\r\n\r\nno".getBytes(US_ASCII));
                if (closes) {
                    reply.close();
                }
            });

            assertThat(response.status()).isEqualTo(413);
            assertThat(response.body()).asString(US_ASCII).isEqualTo("no");
        }
    }

    @Test
    void anEarlySuccessDoesNotCutTheUploadShort() throws Exception {
        CompletableFuture<byte[]> received = new CompletableFuture<>();
        UpstreamResponse<byte[]> response = call("http://127.0.0.1", tls, (body, reply) -> {
            reply.write("HTTP/1.1 202 Accepted\r\nContent-Length: 0\r\n\r\n".getBytes(US_ASCII));
            received.complete(body.readNBytes(BODY.length));
        });

        assertThat(response.status()).isEqualTo(202);
        assertThat(Arrays.mismatch(received.get(), BODY)).isEqualTo(-1);
    }

    @Test
    void aCertificateThatIsNotTrustedOrIsForAnotherHostIsRefused() {
        Server willing =
                (body, reply) -> reply.write("HTTP/1.1 400 No\r\nContent-Length: 0\r\n\r\n".getBytes(US_ASCII));

        assertThatThrownBy(() -> call("https://127.0.0.1", SSLContext.getDefault(), willing))
                .hasMessageContaining("TLS failed");
        assertThatThrownBy(() -> call("https://localhost", tls, willing)).hasMessageContaining("TLS failed");
    }

    private UpstreamResponse<byte[]> call(String origin, SSLContext trusted, Server server) throws Exception {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket listener = origin.startsWith("https")
                ? tls.getServerSocketFactory().createServerSocket(0, 1, loopback)
                : new ServerSocket(0, 1, loopback)) {
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create(origin + ":" + listener.getLocalPort() + "/api/upload"))
                    .POST(BodyPublishers.ofByteArray(BODY))
                    .build();
            var opened = new CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>>();
            UploadCall.send(new SocketLoop(threads), trusted, request, opened);
            try (Socket socket = listener.accept()) {
                // Closing with unread input resets the connection, and would drop a reply that is still held back.
                socket.setTcpNoDelay(true);
                var served = CompletableFuture.runAsync(() -> serve(socket, server), threads::execute);
                var head = opened.get();
                byte[] body = Transport.read(head.body(), BODY.length, Deadline.after(Duration.ofSeconds(30)));
                // The call is over once the system has the last byte, which the server may not have read yet.
                served.get();
                return new UpstreamResponse<>(head.status(), head.headers(), body);
            }
        }
    }

    private static void serve(Socket socket, Server server) {
        try {
            InputStream in = socket.getInputStream();
            for (String head = ""; !head.endsWith("\r\n\r\n"); ) {
                head += (char) in.readNBytes(1)[0];
            }
            server.serve(in, socket.getOutputStream());
        } catch (IOException clientRefused) {
            // The test sees the client's side of it.
        }
    }
}
