package org.qelos4j.internal.identity;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.qelos4j.internal.store.Section;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;
import org.qelos4j.model.TokenPair;

/**
 * Lets one replica spend a refresh token for all. It holds a lease while it asks Qelos, and then leaves the new pair in the
 * store, sealed so that only a request that brings the spent token can read it.
 */
final class SharedRefreshes {
    private static final String LEASE = "lease ";
    /** Short, so that another replica takes over within a request's own deadline if the holder dies. */
    private static final Duration LEASE_LIFE = Duration.ofMillis(1500);

    private static final Duration RENEWAL = LEASE_LIFE.dividedBy(5);
    private static final Duration POLL = Duration.ofMillis(25);

    private final Section section;
    private final Threads threads;

    SharedRefreshes(Store store, Threads threads) {
        this.section = store.section("refresh");
        this.threads = threads;
    }

    /** The pair that another replica got, or the result of {@code atQelos}, which must never fail. */
    CompletableFuture<RefreshResult> once(
            Credential token, Deadline deadline, Supplier<CompletableFuture<RefreshResult>> atQelos) {
        CompletableFuture<RefreshResult> result = new CompletableFuture<>();
        attempt(token.text(), deadline, atQelos, result);
        return result;
    }

    /** The pair that this token has just been exchanged for on any replica, if it has. */
    CompletableFuture<Optional<TokenPair>> successorOf(Credential token) {
        return section.get(token.text()).thenApply(value -> value.flatMap(text -> SealedPair.open(text, token.text())));
    }

    private void attempt(
            String token,
            Deadline deadline,
            Supplier<CompletableFuture<RefreshResult>> atQelos,
            CompletableFuture<RefreshResult> result) {
        Runnable again = () -> {
            var unused = threads.at(Deadline.after(POLL), () -> attempt(token, deadline, atQelos, result));
        };
        if (deadline.hasPassed() || threads.isClosed()) {
            result.complete(
                    new RefreshResult.Failed(Verdict.unavailable("another replica is still refreshing the token")));
            return;
        }
        var unused = section.get(token).thenAccept(value -> {
            Optional<TokenPair> left = value.flatMap(text -> SealedPair.open(text, token));
            if (left.isPresent()) {
                result.complete(new RefreshResult.Granted(left.get(), List.of()));
            } else if (value.filter(text -> text.startsWith(LEASE)).isPresent()) {
                again.run();
            } else {
                String lease = LEASE + UUID.randomUUID();
                var unusedTry = section.compareAndSet(token, value.orElse(null), lease, LEASE_LIFE)
                        .thenAccept(won -> {
                            if (won) {
                                hold(token, lease, atQelos.get(), result);
                            } else {
                                again.run();
                            }
                        });
            }
        });
    }

    private void hold(
            String token,
            String lease,
            CompletableFuture<RefreshResult> call,
            CompletableFuture<RefreshResult> result) {
        renewLater(token, lease, call);
        var unused = call.thenCompose(outcome -> {
            CompletableFuture<?> left = outcome instanceof RefreshResult.Granted granted
                    ? leave(token, lease, SealedPair.seal(granted.tokens(), token))
                    : section.compareAndSet(token, lease, null, LEASE_LIFE);
            return left.thenRun(() -> result.complete(outcome));
        });
    }

    /** The pair is the only one that there will be, so it also replaces a lease that another replica has taken meanwhile. */
    private CompletableFuture<Boolean> leave(String token, String lease, String sealed) {
        return section.compareAndSet(token, lease, sealed, Refreshes.REPLAY)
                .thenCompose(done -> done
                        ? completedFuture(true)
                        : section.get(token)
                                .thenCompose(other ->
                                        section.compareAndSet(token, other.orElse(null), sealed, Refreshes.REPLAY)));
    }

    private void renewLater(String token, String lease, CompletableFuture<?> call) {
        var unused = threads.at(Deadline.after(RENEWAL), () -> {
            if (!call.isDone() && !threads.isClosed()) {
                var unusedRenewal = section.compareAndSet(token, lease, lease, LEASE_LIFE);
                renewLater(token, lease, call);
            }
        });
    }
}
