package org.qelos4j.internal.transport;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.RejectedExecutionException;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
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
    private static SSLContext tls12;

    private final Threads threads = new Threads();
    private final SocketLoop loop = new SocketLoop(threads);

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
        tls12 = SSLContext.getInstance("TLSv1.2");
        tls12.init(null, trust.getTrustManagers(), null);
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

    @ParameterizedTest
    @ValueSource(strings = {"http", "https", "https with TLS 1.2"})
    void aServerMayAnswerAtLengthWhileItReads(String way) throws Exception {
        String origin = way.equals("http") ? "http://127.0.0.1" : "https://127.0.0.1";
        UpstreamResponse<byte[]> response = call(origin, way.endsWith("1.2") ? tls12 : tls, (body, reply) -> {
            reply.write(("HTTP/1.1 200 OK\r\nContent-Length: " + BODY.length + "\r\n\r\n").getBytes(US_ASCII));
            reply.write(BODY);
            assertThat(Arrays.mismatch(body.readNBytes(BODY.length), BODY)).isEqualTo(-1);
        });

        assertThat(Arrays.mismatch(response.body(), BODY)).isEqualTo(-1);
    }

    @Test
    void whatComesAfterAnEarlySuccessDoesNotCostTheUploadItsTail() throws Exception {
        try (ServerSocket listener = listen()) {
            var opened = send("http://127.0.0.1", listener, BodyPublishers.ofByteArray(BODY));
            var received = new ByteArrayOutputStream();
            try (Socket socket = listener.accept()) {
                serve(socket, (body, reply) -> {
                    reply.write("HTTP/1.1 202 OK\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n".getBytes(US_ASCII));
                    // Small reads keep the server behind, so that the call ends with its tail still on the way.
                    while (!opened.isDone() && received.size() < BODY.length) {
                        received.write(body.readNBytes(128));
                    }
                    Transport.read(opened.join().body(), 0, Deadline.after(Duration.ofSeconds(30)));
                    reply.write("Trailer: 1\r\n\r\n".getBytes(US_ASCII));
                    body.transferTo(received);
                });
            }

            assertThat(Arrays.mismatch(received.toByteArray(), BODY)).isEqualTo(-1);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBodyThatThrowsEndsOnlyItsOwnCall(boolean error) throws Exception {
        Flow.Subscription broken = new Flow.Subscription() {
            @Override
            public void request(long count) {
                cancel();
            }

            @Override
            public void cancel() {
                if (error) {
                    throw new NoClassDefFoundError();
                }
                throw new RejectedExecutionException();
            }
        };
        try (ServerSocket listener = listen()) {
            var opened = send("http://127.0.0.1", listener, BodyPublishers.fromPublisher(to -> to.onSubscribe(broken)));
            try (Socket socket = listener.accept()) {
                assertThatThrownBy(opened::get).hasCauseInstanceOf(TransportException.class);
                assertThat(socket.getInputStream().readAllBytes())
                        .asString(US_ASCII)
                        .startsWith("POST");
            }
        }

        anEarlySuccessDoesNotCutTheUploadShort();
    }

    @Test
    void aHostNameWithoutADotIsToldToTheServer() throws Exception {
        try (ServerSocket listener = listen()) {
            var unused = send("https://localhost", listener, BodyPublishers.ofByteArray(BODY));
            try (Socket socket = listener.accept()) {
                var hello = new DataInputStream(socket.getInputStream());
                hello.skipNBytes(3);

                assertThat(hello.readNBytes(hello.readUnsignedShort()))
                        .asString(US_ASCII)
                        .contains("localhost");
            }
        }
    }

    @Test
    void aServerThatHasStoppedReadingIsHeardAfterItAsksForNewKeys() throws Exception {
        try (ServerSocket listener =
                        tls.getServerSocketFactory().createServerSocket(0, 1, InetAddress.getLoopbackAddress());
                SocketChannel channel = SocketChannel.open(listener.getLocalSocketAddress());
                SSLSocket server = (SSLSocket) listener.accept();
                Selector selector = Selector.open()) {
            channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
            Wire wire = new TlsWire(channel, tls, "127.0.0.1", listener.getLocalPort());
            var session = CompletableFuture.supplyAsync(server::getSession, threads::execute);
            ByteBuffer body = ByteBuffer.wrap(BODY);
            while (!wire.write(body) && body.position() == 0) {
                awaitAndRead(selector, wire);
            }
            assertThat(session.get().getProtocol()).isEqualTo("TLSv1.3");
            // The system would go on making room for a while.
            channel.setOption(StandardSocketOptions.SO_SNDBUF, 1024);

            // In TLS 1.3, a second handshake is a key update, which the client has to answer.
            server.startHandshake();
            server.getOutputStream().write(1);

            do {
                assertThat(wire.write(body))
                        .as("there is room for the whole body")
                        .isFalse();
            } while (!awaitAndRead(selector, wire).hasRemaining());
        }
    }

    private static ByteBuffer awaitAndRead(Selector selector, Wire wire) throws IOException {
        selector.select(key -> {});
        assertThat(Thread.interrupted()).as("timed out").isFalse();
        return wire.read();
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    private CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>> send(
            String origin, ServerSocket listener, BodyPublisher body) throws IOException {
        return send(origin, tls, listener, body);
    }

    private CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>> send(
            String origin, SSLContext trusted, ServerSocket listener, BodyPublisher body) throws IOException {
        URI uri = URI.create(origin + ":" + listener.getLocalPort() + "/api/upload");
        var opened = new CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>>();
        UploadCall.send(loop, trusted, HttpRequest.newBuilder(uri).POST(body).build(), opened);
        return opened;
    }

    private UpstreamResponse<byte[]> call(String origin, SSLContext trusted, Server server) throws Exception {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket listener = origin.startsWith("https")
                ? tls.getServerSocketFactory().createServerSocket(0, 1, loopback)
                : listen()) {
            var opened = send(origin, trusted, listener, BodyPublishers.ofByteArray(BODY));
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
