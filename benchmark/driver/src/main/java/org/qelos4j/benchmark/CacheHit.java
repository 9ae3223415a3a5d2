package org.qelos4j.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spi.InboundRequest;
import org.qelos4j.spi.Outcome;

/** The whole pipeline for a guarded request whose session is cached. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(3)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CacheHit {
    private final Backend backend = new Backend();
    private final InboundRequest request =
            new CookieRequest(App.GUARDED, "theme=dark; " + backend.user.sessionCookie());
    private final QelosIntegrator qelos = QelosIntegrator.builder(QelosConfig.builder()
                    .appUrl(backend.qelos.url())
                    .set("routes.protected", App.GUARDED)
                    .set("skip-paths", "/health")
                    .set("auth-path", "/auth")
                    .set("cache.ttl", "1h")
                    .build())
            .build();

    @Setup
    public void fillTheCache() {
        if (!(qelos.pipeline().handleBlocking(request) instanceof Outcome.Proceed)) {
            throw new IllegalStateException("The session was not accepted");
        }
    }

    @Benchmark
    public Outcome handle() {
        return qelos.pipeline().handleBlocking(request);
    }

    @TearDown
    public void close() {
        qelos.close();
        backend.close();
    }

    static void measure() throws RunnerException {
        Runner jmh = new Runner(new OptionsBuilder()
                .include(CacheHit.class.getName())
                .addProfiler(GCProfiler.class)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build());
        List<Double> micros = new ArrayList<>();
        List<Double> bytes = new ArrayList<>();
        for (BenchmarkResult fork : jmh.runSingle().getBenchmarkResults()) {
            for (IterationResult iteration : fork.getIterationResults()) {
                micros.add(iteration.getPrimaryResult().getScore());
                bytes.add(Objects.requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
            }
        }
        Figures.print("a cache hit takes", micros, 2, "microseconds; target: at most 2");
        Figures.print("and allocates", bytes, 0, "bytes; target: at most 1,024");
    }
}
