package org.qelos4j.internal.store;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;

/** Tells the other replicas of changes, hears of theirs, and makes up for what was missed while the store was away. */
public final class Topic {
    private static final Duration START_UP = Duration.ofSeconds(5);

    /** A replica's side of the exchange. */
    public interface Member {
        /** A message may be its own, may come twice, and may be junk. */
        void hear(String message);

        /** Messages may have been lost, on their way in or out. */
        void missedSome();

        /** The messages that the store should be keeping, each with the time that it has left. */
        Map<String, Duration> lasting();
    }

    private final Store store;
    private final String name;
    private final Member member;
    private final AtomicBoolean retryPlanned = new AtomicBoolean();
    private volatile CompletableFuture<?> caughtUp = completedFuture(null);

    public Topic(Store store, String name, Member member) {
        this.store = store;
        this.name = store.prefix + name;
        this.member = member;
    }

    /** Waits briefly for the kept messages, so that a new replica does not let in whom the others refuse. */
    public void join() {
        if (store.isShared()) {
            CompletableFuture<Boolean> joined = store.shared
                    .subscribe(name, member::hear, () -> caughtUp = catchUp())
                    .thenCompose(connected -> caughtUp)
                    .handle((done, failure) -> failure == null
                            || store.failed(CallLimiter.cause(failure).toString())
                                    .isPresent());
            store.threads
                    .orAt(
                            Deadline.after(START_UP),
                            joined,
                            () -> store.failed("it did not answer at start-up").isPresent())
                    .join();
        }
    }

    /** Does not wait. If the message may not have arrived, {@code onLoss} runs, and catching up follows when it can. */
    public void tell(String message, Duration keptFor, Runnable onLoss) {
        if (store.isShared()) {
            var unused = store.ask(
                            shared -> shared.publish(name, message, keptFor).thenApply(done -> true))
                    .thenAccept(told -> {
                        if (told.isEmpty()) {
                            onLoss.run();
                            planRetry();
                        }
                    });
        }
    }

    /** Learns what the store has kept, and gives it what it lacks, as after a restart with no persistence. */
    private CompletableFuture<?> catchUp() {
        Map<String, Duration> unshared = new ConcurrentHashMap<>(member.lasting());
        CompletableFuture<?> done = store.shared
                .replay(name, message -> {
                    if (unshared.remove(message) == null) {
                        member.hear(message);
                    }
                })
                .thenCompose(replayed -> {
                    store.recovered();
                    member.missedSome();
                    return CompletableFuture.allOf(unshared.entrySet().stream()
                            .map(kept -> store.shared.publish(name, kept.getKey(), kept.getValue()))
                            .toArray(CompletableFuture<?>[]::new));
                });
        return done.whenComplete((any, failure) -> {
            if (failure != null) {
                planRetry();
            }
        });
    }

    private void planRetry() {
        if (!store.threads.isClosed() && retryPlanned.compareAndSet(false, true)) {
            var unused = store.threads.at(Deadline.after(Store.REST), this::retry);
        }
    }

    /** A cheap call goes first, since catching up copies every lasting message. */
    private void retry() {
        var unused = store.isReachable().thenAccept(reachable -> {
            retryPlanned.set(false);
            if (reachable) {
                caughtUp = catchUp();
            } else {
                planRetry();
            }
        });
    }
}
