package org.qelos4j.internal.body;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Refused;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.transport.BodyCollector;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;
import org.qelos4j.internal.transport.TransportException;

/** Collects the body of a request to one of our own routes, within a size and a deadline. */
public final class WholeBody {
    private WholeBody() {}

    /** Completes on the request's executor, and fails with {@link Refused}. */
    public static CompletableFuture<byte[]> read(
            ParsedRequest request, int maxBytes, Deadline deadline, Threads threads) {
        return request.resume(collect(request, maxBytes, deadline, threads));
    }

    private static CompletableFuture<byte[]> collect(
            ParsedRequest request, int maxBytes, Deadline deadline, Threads threads) {
        long length = request.bodyLength();
        if (length == 0) {
            return CompletableFuture.completedFuture(new byte[0]);
        }
        if (length > maxBytes) {
            return CompletableFuture.failedFuture(tooLarge(maxBytes));
        }
        if (request.inbound().bodyConsumed()) {
            return CompletableFuture.failedFuture(
                    new Refused(Problem.BODY_ALREADY_READ.reply(ParsedRequest.BODY_CONSUMED)));
        }
        CompletableFuture<byte[]> whole =
                BodyCollector.collect(request.inbound().body(), List::of, maxBytes, request.executor());
        Future<?> alarm = threads.at(deadline, () -> whole.cancel(false));
        return whole.handle((body, failure) -> {
            alarm.cancel(false);
            if (failure == null) {
                return body;
            }
            throw failure instanceof TransportException
                    ? tooLarge(maxBytes)
                    : new Refused(Problem.BAD_REQUEST.reply(
                            whole.isCancelled()
                                    ? "The body did not arrive in time"
                                    : "The body could not be read to its end"));
        });
    }

    private static Refused tooLarge(int maxBytes) {
        return new Refused(Problem.BODY_TOO_LARGE.reply("The body is larger than " + maxBytes / 1024 + " KiB"));
    }
}
