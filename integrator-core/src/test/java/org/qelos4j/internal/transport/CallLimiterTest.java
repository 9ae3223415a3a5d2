package org.qelos4j.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Callers that wait and callers that do not share the same places. */
class CallLimiterTest {
    private static final Duration LONG = Duration.ofSeconds(20);

    private final Threads threads = new Threads();
    private final CallLimiter limiter = new CallLimiter(threads, 1);

    @AfterEach
    void close() {
        threads.close();
    }

    @Test
    void aWaitingCallerGivesUpAtItsDeadlineAndLosesNoPlace() throws TransportException {
        CompletableFuture<String> release = new CompletableFuture<>();
        CompletableFuture<String> holder = limiter.submit(Deadline.after(LONG), release::join);

        assertThatThrownBy(() -> limiter.call(Deadline.after(Duration.ZERO), () -> "never"))
                .hasMessageContaining("too many calls");
        release.complete("first");

        assertThat(limiter.call(Deadline.after(LONG), () -> "second")).isEqualTo("second");
        assertThat(holder).isCompletedWithValue("first");
    }

    @Test
    void aCallerThatIsDoneHandsItsPlaceToQueuedWorkOnAnotherThread() throws TransportException {
        CompletableFuture<String> queued = limiter.call(Deadline.after(LONG), () -> {
            var waiting = limiter.submit(
                    Deadline.after(LONG), () -> Thread.currentThread().getName());
            assertThat(waiting).isNotDone();
            return waiting;
        });
        assertThat(queued).succeedsWithin(LONG).asString().startsWith("qelos-call-");
    }
}
