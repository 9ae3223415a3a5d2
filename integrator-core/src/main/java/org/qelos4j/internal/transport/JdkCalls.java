package org.qelos4j.internal.transport;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.function.Function;

/**
 * Sends through the JDK's client, with no thread waiting. On few cores, {@code sendAsync} starts a thread to complete
 * its result, unless that is complete already. So the reply is taken from the body handler, which completes it first.
 */
final class JdkCalls {
    private JdkCalls() {}

    /** It may block to look up a name. Failing the result from outside closes the connection. */
    static void send(
            HttpClient client,
            HttpRequest request,
            CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>> result) {
        CompletableFuture<CompletableFuture<?>> sending = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Boolean>> sent = client.sendAsync(
                request,
                head -> new Handover(body -> sending.thenApply(own -> {
                    own.complete(null);
                    if (!result.complete(new UpstreamResponse<>(head.statusCode(), head.headers(), body))) {
                        Transport.discard(body);
                    }
                    return true;
                })));
        sending.complete(sent);
        var unused = sent.whenComplete((response, failure) -> {
            if (failure != null) {
                result.completeExceptionally(TransportException.of(failure));
            }
        });
        var unusedToo = result.whenComplete((response, failure) -> {
            if (failure != null) {
                sent.cancel(true);
            }
        });
    }

    /** Gives the body away as a publisher, and tells the client only after that. */
    private record Handover(
            BodySubscriber<Flow.Publisher<List<ByteBuffer>>> publisher,
            Function<Flow.Publisher<List<ByteBuffer>>, CompletionStage<Boolean>> taker)
            implements BodySubscriber<Boolean> {
        Handover(Function<Flow.Publisher<List<ByteBuffer>>, CompletionStage<Boolean>> taker) {
            this(BodySubscribers.ofPublisher(), taker);
        }

        @Override
        public CompletionStage<Boolean> getBody() {
            return publisher.getBody().thenCompose(taker);
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            publisher.onSubscribe(subscription);
        }

        @Override
        public void onNext(List<ByteBuffer> buffers) {
            publisher.onNext(buffers);
        }

        @Override
        public void onError(Throwable failure) {
            publisher.onError(failure);
        }

        @Override
        public void onComplete() {
            publisher.onComplete();
        }
    }
}
