package org.qelos4j.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** Settings of the JDK's HTTP server, which it takes from system properties once, when the JVM's first one starts. */
public final class ServerSettings {
    private static final String NO_DELAY = "sun.net.httpserver.nodelay";
    private static final Duration NAGLE_STALL = Duration.ofMillis(35);
    private static final int PROBES = 5;
    private static final AtomicBoolean PROBED = new AtomicBoolean();

    private ServerSettings() {}

    static void apply() {
        System.getProperties().putIfAbsent(NO_DELAY, "true");
        // Beyond the default of 200, the server closes connections that a client's pool still counts on.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxIdleConnections", "4096");
    }

    /** Warns, once, if another server came first and left Nagle's algorithm on. Only trying it can tell. */
    public static void warnIfKeptConnectionsStall() {
        if (!PROBED.getAndSet(true) && keptConnectionsStall()) {
            System.getLogger("org.qelos4j.testkit")
                    .log(
                            System.Logger.Level.WARNING,
                            "Each reply on a kept connection will take about 40 ms, because a JDK HTTP server was"
                                    + " started before FakeQelos with Nagle's algorithm on. Run the JVM with -D"
                                    + NO_DELAY + "=true.");
        }
    }

    private static boolean keptConnectionsStall() {
        HttpHandler oneByte = http -> {
            http.sendResponseHeaders(200, 1);
            http.getResponseBody().write('$');
            http.close();
        };
        try (Listener listener = new Listener(0, oneByte);
                Socket socket = new Socket()) {
            socket.connect(Listener.address(listener.port()));
            socket.setSoTimeout(5000);
            // A connection's first reply is acknowledged at once, so it shows nothing.
            roundTrip(socket);
            for (int i = 0; i < PROBES; i++) {
                if (roundTrip(socket).compareTo(NAGLE_STALL) < 0) {
                    return false;
                }
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Duration roundTrip(Socket socket) throws IOException {
        long start = System.nanoTime();
        socket.getOutputStream().write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
        int next;
        do {
            next = socket.getInputStream().read();
        } while (next >= 0 && next != '$');
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
