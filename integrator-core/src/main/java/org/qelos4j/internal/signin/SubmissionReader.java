package org.qelos4j.internal.signin;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.access.Problem;
import org.qelos4j.internal.request.Visit;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;

/** Collects the body of a post to a sign-in route, within a size and a deadline. */
final class SubmissionReader implements Flow.Subscriber<ByteBuffer> {
    private static final int MAX_BYTES = 16 * 1024;

    private final CompletableFuture<byte[]> whole = new CompletableFuture<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Visit visit;
    private volatile Flow.@Nullable Subscription source;

    private SubmissionReader(Visit visit) {
        this.visit = visit;
    }

    /** Fails with {@link Refused}. */
    static CompletableFuture<Submission> read(Visit visit, Deadline deadline, Threads threads) {
        return visit.resume(body(visit, deadline, threads))
                .thenApply(body -> Submission.parse(visit.header("Content-Type").orElse(""), body));
    }

    private static CompletableFuture<byte[]> body(Visit visit, Deadline deadline, Threads threads) {
        long length = visit.bodyLength();
        if (length == 0) {
            return CompletableFuture.completedFuture(new byte[0]);
        }
        if (length > MAX_BYTES) {
            return CompletableFuture.failedFuture(tooLarge());
        }
        if (visit.request().bodyConsumed()) {
            return CompletableFuture.failedFuture(new Refused(Problem.BODY_ALREADY_READ.reply(Visit.BODY_CONSUMED)));
        }
        SubmissionReader reader = new SubmissionReader(visit);
        Future<?> alarm =
                threads.at(deadline, () -> reader.abandon(Submission.malformed("The body did not arrive in time")));
        visit.request().body().subscribe(reader);
        return reader.whole.whenComplete((body, failure) -> alarm.cancel(false));
    }

    private static Refused tooLarge() {
        return new Refused(Problem.BODY_TOO_LARGE.reply("The body is larger than 16 KiB"));
    }

    private void abandon(Refused reason) {
        Flow.Subscription subscription = source;
        if (!whole.isDone() && subscription != null) {
            visit.executor().execute(subscription::cancel);
        }
        whole.completeExceptionally(reason);
    }

    private void requestMore() {
        Flow.Subscription subscription = source;
        if (subscription != null) {
            visit.executor().execute(() -> subscription.request(1));
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        source = subscription;
        requestMore();
    }

    @Override
    public void onNext(ByteBuffer chunk) {
        if (chunk.remaining() > MAX_BYTES - bytes.size()) {
            abandon(tooLarge());
            return;
        }
        byte[] copy = new byte[chunk.remaining()];
        chunk.get(copy);
        bytes.writeBytes(copy);
        requestMore();
    }

    @Override
    public void onError(Throwable failure) {
        whole.completeExceptionally(Submission.malformed("The body could not be read to its end"));
    }

    @Override
    public void onComplete() {
        whole.complete(bytes.toByteArray());
    }
}
