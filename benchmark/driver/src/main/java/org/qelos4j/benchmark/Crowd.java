package org.qelos4j.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a return visit costs people, who click too seldom for the TTL. Measured on Jetty. */
final class Crowd {
    private static final int SESSIONS = 2_000;
    private static final int CLIENTS = 25;
    private static final Duration PAUSE = Duration.ofSeconds(10);
    private static final Duration DELAY = Duration.ofMillis(50);

    private final App app;
    private final List<String> cookies;
    private final List<Double> guarded = Collections.synchronizedList(new ArrayList<>());
    private final List<Double> skipped = Collections.synchronizedList(new ArrayList<>());

    private Crowd(App app, Backend backend) {
        this.app = app;
        this.cookies =
                Stream.generate(backend.user::sessionCookie).limit(SESSIONS).toList();
    }

    static void measure(Backend backend) throws IOException, InterruptedException, ExecutionException {
        backend.qelos.onAnyCall().delay(DELAY);
        // Six visits span the minute in which each profile is read once.
        measure(backend, "5m", 6);
        measure(backend, "0", 1);
    }

    private static void measure(Backend backend, String grace, int visits)
            throws IOException, InterruptedException, ExecutionException {
        try (App app = new App(
                        Framework.JETTY.withQelos(),
                        backend,
                        Map.of("QELOS_CACHE_GRACE", grace, "QELOS_SKIP_PATHS", App.OPEN))
                .refusingStrangers()) {
            new Load("warm-up", App.GUARDED, "Cookie: " + backend.user.sessionCookie())
                    .at(app)
                    .run(6);
            Crowd crowd = new Crowd(app, backend);
            crowd.visit(visits == 1 ? 1 : 3);
            backend.qelos.calls().awaitIdle();
            long before = backend.qelos.calls().count();
            crowd.visit(visits);
            backend.qelos.calls().awaitIdle();
            System.out.printf(
                    Locale.ROOT,
                    "  grace %-3s adds %.2f ms at the median and %.2f ms at p99, with %.2f calls a visit%n",
                    grace,
                    crowd.added(0.5),
                    crowd.added(0.99),
                    (backend.qelos.calls().count() - before) / (double) (visits * SESSIONS));
        }
    }

    private double added(double share) {
        return Figures.quantile(guarded.stream().sorted().toList(), share)
                - Figures.quantile(skipped.stream().sorted().toList(), share);
    }

    private void visit(int visits) throws InterruptedException, ExecutionException {
        guarded.clear();
        skipped.clear();
        long start = System.nanoTime();
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        try {
            for (Future<Boolean> done : pool.invokeAll(IntStream.range(0, CLIENTS)
                    .mapToObj(first -> client(first, visits, start))
                    .toList())) {
                done.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Visits are evenly spaced, and halfway between two comes a request for a skipped path, to compare with. */
    private Callable<Boolean> client(int first, int visits, long start) {
        long gap = PAUSE.toNanos() / SESSIONS;
        return () -> {
            try (Socket socket = new Socket(
                    InetAddress.getLoopbackAddress(), URI.create(app.url("")).getPort())) {
                InputStream in = new BufferedInputStream(socket.getInputStream());
                for (int visit = first; visit < visits * SESSIONS; visit += CLIENTS) {
                    String cookie = cookies.get(visit % SESSIONS);
                    skipped.add(time(socket, in, App.OPEN, cookie, start + visit * gap));
                    guarded.add(time(socket, in, App.GUARDED, cookie, start + visit * gap + gap / 2));
                }
            }
            return true;
        };
    }

    private static double time(Socket socket, InputStream in, String path, String cookie, long due) throws IOException {
        byte[] request =
                ("GET " + path + " HTTP/1.1\r\nHost: localhost\r\nCookie: " + cookie + "\r\n\r\n").getBytes(UTF_8);
        while (System.nanoTime() < due) {
            LockSupport.parkNanos(due - System.nanoTime());
        }
        long start = System.nanoTime();
        socket.getOutputStream().write(request);
        StringBuilder reply = new StringBuilder();
        for (int next = 0; next >= 0 && reply.indexOf("hello", reply.length() - 5) < 0; reply.append((char) next)) {
            next = in.read();
        }
        double millis = (System.nanoTime() - start) / 1e6;
        if (reply.indexOf("HTTP/1.1 200") != 0) {
            throw new IllegalStateException("A visit got " + reply);
        }
        return millis;
    }
}
