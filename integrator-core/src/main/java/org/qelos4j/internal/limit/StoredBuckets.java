package org.qelos4j.internal.limit;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.github.bucket4j.BucketConfiguration;
import io.github.bucket4j.TimeMeter;
import io.github.bucket4j.distributed.AsyncBucketProxy;
import io.github.bucket4j.distributed.proxy.ClientSideConfig;
import io.github.bucket4j.distributed.proxy.generic.compare_and_swap.AbstractCompareAndSwapBasedProxyManager;
import io.github.bucket4j.distributed.proxy.generic.compare_and_swap.AsyncCompareAndSwapOperation;
import io.github.bucket4j.distributed.proxy.generic.compare_and_swap.CompareAndSwapOperation;
import io.github.bucket4j.distributed.proxy.optimization.Optimizations;
import io.github.bucket4j.distributed.remote.MutableBucketEntry;
import io.github.bucket4j.distributed.remote.RemoteBucketState;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.RateLimits;
import org.qelos4j.internal.store.Section;

/** Lets Bucket4j keep its buckets in the shared store. */
final class StoredBuckets extends AbstractCompareAndSwapBasedProxyManager<String> {
    private final Section section;
    private final Clock clock;

    StoredBuckets(Section section, Clock clock) {
        super(ClientSideConfig.getDefault().withClientClock(new Meter(clock)));
        this.section = section;
        this.clock = clock;
    }

    /** It fills up all at once when a period ends, so that a limit of 100 admits 100, however slowly they come. */
    AsyncBucketProxy bucket(String name, RateLimits.Limit limit) {
        BucketConfiguration configuration = BucketConfiguration.builder()
                .addLimit(stage -> stage.capacity(limit.count()).refillIntervally(limit.count(), limit.period()))
                .build();
        // Without batching, this replica's own requests would keep undoing each other's compare-and-set.
        return asAsync()
                .builder()
                .withOptimization(Optimizations.batching())
                .build(name, () -> completedFuture(configuration));
    }

    @Override
    protected AsyncCompareAndSwapOperation beginAsyncCompareAndSwapOperation(String name) {
        return new AsyncCompareAndSwapOperation() {
            private volatile @Nullable String read;

            @Override
            public CompletableFuture<Optional<byte[]>> getStateData(Optional<Long> timeout) {
                return section.get(name).thenApply(text -> {
                    read = text.orElse(null);
                    return text.flatMap(StoredBuckets::stateIn);
                });
            }

            @Override
            public CompletableFuture<Boolean> compareAndSwap(
                    byte[] before, byte[] after, RemoteBucketState state, Optional<Long> timeout) {
                Duration untilFull = Duration.ofNanos(state.calculateFullRefillingTime(nanosOf(clock)));
                // A full bucket is as good as none, and without it the next period begins with the next request.
                String text = untilFull.isZero() ? null : Base64.getEncoder().encodeToString(after);
                return section.compareAndSet(name, read, text, untilFull.plusMillis(1));
            }
        };
    }

    /** A value that is no bucket is replaced, or it would fail every request until it expired. */
    private static Optional<byte[]> stateIn(String text) {
        try {
            byte[] state = Base64.getDecoder().decode(text);
            return new MutableBucketEntry(state).exists() ? Optional.of(state) : Optional.empty();
        } catch (RuntimeException junk) {
            return Optional.empty();
        }
    }

    private static long nanosOf(Clock clock) {
        return TimeUnit.MILLISECONDS.toNanos(clock.millis());
    }

    @Override
    public boolean isAsyncModeSupported() {
        return true;
    }

    @Override
    protected CompareAndSwapOperation beginCompareAndSwapOperation(String name) {
        throw new UnsupportedOperationException("Core never blocks on the store");
    }

    @Override
    public void removeProxy(String name) {
        throw new UnsupportedOperationException("Buckets expire");
    }

    @Override
    protected CompletableFuture<Void> removeAsync(String name) {
        throw new UnsupportedOperationException("Buckets expire");
    }

    private record Meter(Clock clock) implements TimeMeter {
        @Override
        public long currentTimeNanos() {
            return nanosOf(clock);
        }

        @Override
        public boolean isWallClockBased() {
            return true;
        }
    }
}
