package org.qelos4j;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeQelosExtension;
import org.qelos4j.testkit.FakeUser;

/** Runs the pipeline against a stand-in whose clock is frozen and shared. */
@Timeout(30)
@ExtendWith(FakeQelosExtension.class)
abstract class PipelineFixture {
    private static final Logger LOGGER = Logger.getLogger("org.qelos4j");

    final List<String> log = new CopyOnWriteArrayList<>();
    final List<QelosEvent> events = new CopyOnWriteArrayList<>();
    final ExecutorService loop = Executors.newSingleThreadExecutor(task -> new Thread(task, "loop"));
    FakeQelos qelos;
    FakeUser ada;
    QelosIntegrator integrator;

    private final List<QelosIntegrator> started = new ArrayList<>();

    /** The logger is shared, and an earlier test's threads may still be reporting the calls that its end broke off. */
    private final Set<Thread> leftOver = Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().matches("loop|qelos-.*"))
            .collect(Collectors.toUnmodifiableSet());

    private final Handler capture = new Handler() {
        @Override
        public void publish(LogRecord line) {
            if (!leftOver.contains(Thread.currentThread())) {
                log.add(line.getLevel() + " " + line.getMessage());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @BeforeEach
    final void startFixture(FakeQelos standIn) {
        LOGGER.addHandler(capture);
        LOGGER.setUseParentHandlers(false);
        LOGGER.setLevel(Level.FINE);
        qelos = standIn;
        qelos.freezeClock();
        ada = qelos.addUser("ada@example.test", "editor").activeIn("Café Nord", "admin");
        configure();
    }

    @AfterEach
    final void stopFixture() {
        started.forEach(QelosIntegrator::close);
        loop.shutdownNow();
        LOGGER.removeHandler(capture);
        LOGGER.setUseParentHandlers(true);
        LOGGER.setLevel(null);
    }

    /** Each setting is {@code key=value}. */
    QelosIntegrator.Builder builder(String... settings) {
        // The default of 3 s is real time, which a cold JVM or a held gate can use up.
        QelosConfig.Builder config = QelosConfig.builder().appUrl(qelos.url()).set("timeout.identity", "20s");
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            config.set(parts[0], parts[1]);
        }
        return QelosIntegrator.builder(config.build()).clock(qelos.clock()).listener(events::add);
    }

    QelosIntegrator configure(String... settings) {
        return use(builder(settings));
    }

    QelosIntegrator use(QelosIntegrator.Builder builder) {
        integrator = builder.build();
        started.add(integrator);
        return integrator;
    }

    Result send(TestRequest request) {
        return new Result(integrator.pipeline().handleBlocking(request));
    }

    Result as(String cookies) {
        return send(TestRequest.get("/").cookie(cookies));
    }

    /** Returns once the request is waiting on Qelos, as on an event loop. */
    CompletableFuture<Result> begin(TestRequest request) {
        return integrator.pipeline().handle(request, loop).thenApply(Result::new);
    }

    long lookups() {
        return qelos.calls().count("GET", "/api/me");
    }

    long refreshes() {
        return qelos.calls().count("POST", "/api/token/refresh");
    }

    List<String> warnings() {
        return log.stream().filter(line -> line.startsWith("WARNING")).toList();
    }

    /** For what happens behind a request. The class's timeout ends the wait. */
    static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(2_000_000);
            if (Thread.interrupted()) {
                throw new AssertionError("It never happened");
            }
        }
    }
}
