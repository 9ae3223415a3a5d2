package org.qelos4j.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What open event streams and slow uploads cost an app: its threads, and how fast its pages still answer. */
final class Streams {
    private static final int STREAMS = 2000;
    private static final int UPLOADS = 200;
    private static final int UPLOAD_BYTES = 100_000;
    private static final int BYTES_A_SECOND = 100;
    private static final int SECONDS = 10;
    private static final int PAGES_A_SECOND = 40;
    private static final Duration BETWEEN_EVENTS = Duration.ofSeconds(2);
    private static final String EVENT = "data: tick\n\n";

    private final App app;
    private final List<Socket> streams = new ArrayList<>();
    private final List<Socket> uploads = new ArrayList<>();

    private Streams(App app) {
        this.app = app;
    }

    static void measure(Backend backend) throws IOException, InterruptedException {
        backend.qelos.route("GET", "/api/events", exchange -> {
            OutputStream events = exchange.header("Content-Type", "text/event-stream").stream(200);
            while (true) {
                events.write(EVENT.getBytes(US_ASCII));
                events.flush();
                Thread.sleep(BETWEEN_EVENTS.toMillis());
            }
        });
        backend.qelos.route(
                "POST",
                "/api/upload",
                exchange -> exchange.respondJson(200, "\"got " + exchange.body().readAllBytes().length + "\""));
        for (Framework framework : Framework.values()) {
            try (App app = new App(framework.withQelos(), backend)) {
                new Streams(app).compare(framework.folder());
            }
        }
    }

    private void compare(String name) throws IOException, InterruptedException {
        try {
            for (int i = 0; i < 3000; i++) {
                page();
            }
            observe(name + ", before", 2);
            for (int i = 0; i < STREAMS; i++) {
                streams.add(open("GET /api/events", "Accept: text/event-stream"));
                readUntil(streams.get(i), EVENT);
            }
            for (int i = 0; i < UPLOADS; i++) {
                uploads.add(open("POST /api/upload", "Content-Length: " + UPLOAD_BYTES));
                page();
            }
            observe(name + ", during", SECONDS);
            checkThatAllAreAlive();
        } finally {
            for (Socket socket :
                    Stream.concat(streams.stream(), uploads.stream()).toList()) {
                socket.close();
            }
        }
    }

    private void observe(String name, int seconds) throws IOException, InterruptedException {
        List<Double> millis = new ArrayList<>();
        long mostThreads = 0;
        for (int second = 0; second < seconds; second++) {
            for (int i = 0; i < PAGES_A_SECOND; i++) {
                for (int upload = i; upload < uploads.size(); upload += PAGES_A_SECOND) {
                    uploads.get(upload).getOutputStream().write(new byte[BYTES_A_SECOND]);
                }
                Thread.sleep(1000 / PAGES_A_SECOND);
                millis.add(page());
            }
            mostThreads = Math.max(mostThreads, threads());
        }
        double slowest = millis.stream().max(Double::compare).orElseThrow();
        Figures.print(name, millis, 1, "ms a page, " + Math.round(slowest) + " at worst; " + mostThreads + " threads");
    }

    private void checkThatAllAreAlive() throws IOException {
        for (Socket upload : uploads) {
            upload.getOutputStream().write(new byte[UPLOAD_BYTES - SECONDS * BYTES_A_SECOND]);
            readUntil(upload, "got " + UPLOAD_BYTES);
        }
        for (Socket stream : streams) {
            stream.getInputStream().skipNBytes(stream.getInputStream().available());
        }
        for (Socket stream : streams) {
            readUntil(stream, EVENT);
        }
    }

    private double page() throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status = app.get(App.OPEN, "").statusCode();
        if (status != 200) {
            throw new IllegalStateException("A page answered " + status);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    /** As Linux counts them, so with the JVM's own. The app is this process's only child. */
    private static long threads() throws IOException {
        long pid = ProcessHandle.current().children().findAny().orElseThrow().pid();
        try (Stream<Path> tasks = Files.list(Path.of("/proc", Long.toString(pid), "task"))) {
            return tasks.count();
        }
    }

    private Socket open(String call, String header) throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(app.url("")).getPort());
        socket.setSoTimeout(30_000);
        socket.getOutputStream()
                .write((call + " HTTP/1.1\r\nHost: localhost\r\n" + header + "\r\n\r\n").getBytes(US_ASCII));
        return socket;
    }

    private static void readUntil(Socket socket, String text) throws IOException {
        StringBuilder received = new StringBuilder();
        byte[] buffer = new byte[1024];
        while (received.indexOf(text) < 0) {
            int count = socket.getInputStream().read(buffer);
            if (count < 0) {
                throw new EOFException("A call ended early, after: " + received);
            }
            received.append(new String(buffer, 0, count, US_ASCII));
        }
    }
}
