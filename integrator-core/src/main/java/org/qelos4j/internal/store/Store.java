package org.qelos4j.internal.store;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.lang.System.Logger.Level;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;
import org.qelos4j.spi.SharedStore;

/** The app's {@link SharedStore}, under this tenant's prefix, with a deadline on each call and a warning when it fails. */
public final class Store implements AutoCloseable {
    /** Raise the version when a key or a message changes its meaning, since releases may share one Redis. */
    private static final String PREFIX = "qelos4j:1:";

    private static final Duration DEADLINE = Duration.ofMillis(500);
    /** How long a store that has failed is left alone, so that one which hangs does not slow every request. */
    static final Duration REST = Duration.ofSeconds(1);

    final SharedStore shared;
    final String prefix;
    final Threads threads;
    final Clock clock;
    private final boolean isShared;
    private final QuietLog failures;
    private volatile Deadline resting = Deadline.after(Duration.ZERO);

    public Store(@Nullable SharedStore shared, @Nullable URI tenant, Threads threads, Clock clock) {
        this.isShared = shared != null;
        this.shared = shared == null ? new MemoryStore(clock) : shared;
        this.prefix = PREFIX
                + (tenant == null ? "" : tenant.getRawAuthority().toLowerCase(Locale.ROOT) + tenant.getRawPath()) + ":";
        this.threads = threads;
        this.clock = clock;
        this.failures = new QuietLog(clock);
    }

    /** The keys for one purpose. In memory each purpose has its own room, so that a flood of one cannot push out another. */
    public Section section(String name) {
        return new Section(this, prefix + name + ":");
    }

    /** False if there is no {@code qelos.redis.url}. */
    public boolean isShared() {
        return isShared;
    }

    /** Never fails. Empty if the store gave no answer. */
    <T> CompletableFuture<Optional<T>> ask(Function<SharedStore, CompletableFuture<T>> call) {
        if (!resting.hasPassed()) {
            return completedFuture(Optional.empty());
        }
        CompletableFuture<Optional<T>> answer = completedFuture(shared)
                .thenCompose(call)
                .handle((value, failure) -> failure == null
                        ? Optional.of(value)
                        : failed(CallLimiter.cause(failure).toString()));
        return threads.orAt(
                Deadline.after(DEADLINE), answer, () -> failed("no answer came within " + DEADLINE.toMillis() + " ms"));
    }

    <T> Optional<T> failed(String cause) {
        resting = Deadline.after(REST);
        if (!threads.isClosed()) {
            failures.log(
                    Level.WARNING,
                    "Redis (qelos.redis.url) is unavailable, so this replica carries on alone: " + cause,
                    null);
        }
        return Optional.empty();
    }

    /** Never fails. */
    public CompletableFuture<Boolean> isReachable() {
        return ask(any -> any.get(prefix + "probe")).thenApply(Optional::isPresent);
    }

    void recovered() {
        resting = Deadline.after(Duration.ZERO);
    }

    @Override
    public void close() {
        shared.close();
    }
}
