package org.qelos4j.internal.signin;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.transport.BodyCollector;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;
import org.qelos4j.internal.transport.TransportException;

/** Collects the body of a post to a sign-in route, within a size and a deadline. */
final class SubmissionReader {
    private static final int MAX_BYTES = 16 * 1024;

    private SubmissionReader() {}

    /** Fails with {@link Refused}. */
    static CompletableFuture<Submission> read(ParsedRequest request, Deadline deadline, Threads threads) {
        return request.resume(body(request, deadline, threads))
                .thenApply(body ->
                        Submission.parse(request.header("Content-Type").orElse(""), body, request.acceptsHtml()));
    }

    private static CompletableFuture<byte[]> body(ParsedRequest request, Deadline deadline, Threads threads) {
        long length = request.bodyLength();
        if (length == 0) {
            return CompletableFuture.completedFuture(new byte[0]);
        }
        if (length > MAX_BYTES) {
            return CompletableFuture.failedFuture(tooLarge());
        }
        if (request.inbound().bodyConsumed()) {
            return CompletableFuture.failedFuture(
                    new Refused(Problem.BODY_ALREADY_READ.reply(ParsedRequest.BODY_CONSUMED)));
        }
        CompletableFuture<byte[]> whole =
                BodyCollector.collect(request.inbound().body(), List::of, MAX_BYTES, request.executor());
        Future<?> alarm = threads.at(deadline, () -> whole.cancel(false));
        return whole.handle((body, failure) -> {
            alarm.cancel(false);
            if (failure == null) {
                return body;
            }
            throw failure instanceof TransportException
                    ? tooLarge()
                    : Submission.malformed(
                            whole.isCancelled()
                                    ? "The body did not arrive in time"
                                    : "The body could not be read to its end");
        });
    }

    private static Refused tooLarge() {
        return new Refused(Problem.BODY_TOO_LARGE.reply("The body is larger than 16 KiB"));
    }
}
