package org.qelos4j.benchmark;

import java.io.IOException;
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

/** What credentials cost that the app has never seen, measured on Jetty. */
final class Sessions {
    private static final int CLIENTS = 20;

    private Sessions() {}

    static void firstSight(Backend backend) throws IOException, InterruptedException, ExecutionException {
        try (App app = new App(Framework.JETTY.withQelos(), backend).refusingStrangers()) {
            visit(app, backend, 5_000);
            backend.qelos.onAnyCall().delay(Duration.ofMillis(50));
            List<Double> millis = new ArrayList<>();
            for (int i = 0; i < 100; i++) {
                String cookie = backend.user.sessionCookie();
                long start = System.nanoTime();
                signIn(app, cookie);
                millis.add((System.nanoTime() - start) / 1e6);
            }
            Figures.print("with a backend delay of 50 ms", millis, 1, "ms; target: at most 60");
        }
    }

    /** With a long TTL, so that it is the size limit that bounds the cache. */
    static void footprint(Backend backend) throws IOException, InterruptedException, ExecutionException {
        try (App app = new App(Framework.JETTY.withQelos(), backend, Map.of("QELOS_CACHE_TTL", "1h"))) {
            visit(app, backend, 100);
            printFootprint(app, "100");
            visit(app, backend, 9_900);
            double few = printFootprint(app, "10,000");
            visit(app, backend, 90_000);
            double many = printFootprint(app, "100,000");
            System.out.printf(Locale.ROOT, "  %-44s %.2f  target: within 20%%%n", "ratio of heaps", many / few);
        }
    }

    private static double printFootprint(App app, String sessions) throws IOException, InterruptedException {
        String[] footprint = app.get("/footprint", "").body().split(" ", 2);
        double mebibytes = Long.parseLong(footprint[0]) / 1024.0 / 1024.0;
        System.out.printf(
                Locale.ROOT,
                "  %-44s %.1f MiB live heap, at most %s threads%n",
                "after " + sessions + " sessions",
                mebibytes,
                footprint[1]);
        return mebibytes;
    }

    private static void visit(App app, Backend backend, int sessions) throws InterruptedException, ExecutionException {
        long before = backend.qelos.calls().count("GET", "/api/me");
        Callable<Boolean> client = () -> {
            for (int i = 0; i < sessions / CLIENTS; i++) {
                signIn(app, backend.user.sessionCookie());
            }
            return true;
        };
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        try {
            for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(CLIENTS, client))) {
                done.get();
            }
        } finally {
            pool.shutdownNow();
        }
        if (backend.qelos.calls().count("GET", "/api/me") - before < sessions) {
            throw new IllegalStateException("The sessions were not all distinct");
        }
    }

    private static void signIn(App app, String cookie) throws IOException, InterruptedException {
        int status = app.get(App.GUARDED, cookie).statusCode();
        if (status != 200) {
            throw new IllegalStateException("A new session got " + status);
        }
    }
}
