package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Timeout;
import org.qelos4j.testkit.FakeAgent;

/** A shop with an agent, and the four ways to ask it. */
@Timeout(60)
abstract class Cafe extends Shop {
    static final String CHATS = "/api/ai/*/chat-completion";
    static final String[] LONG = {"Green tea is", " steeped for two minutes", " in water just off the boil.", " Enjoy!"
    };

    enum Way {
        WHOLE,
        STREAMED,
        ASYNC_WHOLE,
        ASYNC_STREAMED
    }

    final FakeAgent agent = qelos.addAgent("Barista");
    final Chat chat = sdk.ai().chat(agent.id());
    final AsyncChat asyncChat = sdk.async().ai().chat(agent.id());

    String ask(Way way, String question) {
        return ask(way, options -> options, question);
    }

    String ask(Way way, UnaryOperator<ChatOptions<?>> options, String question) {
        try {
            return switch (way) {
                case WHOLE -> ((Chat) options.apply(chat)).ask(question);
                case STREAMED -> String.join("", pieces((Chat) options.apply(chat), question));
                case ASYNC_WHOLE ->
                    ((AsyncChat) options.apply(asyncChat)).ask(question).join();
                case ASYNC_STREAMED ->
                    new Listener(((AsyncChat) options.apply(asyncChat)).stream(question), Long.MAX_VALUE).end.join();
            };
        } catch (CompletionException e) {
            throw (RuntimeException) e.getCause();
        }
    }

    static List<String> pieces(Chat chat, String question) {
        try (Stream<String> pieces = chat.stream(question)) {
            return pieces.toList();
        }
    }

    static void assertFails(String code, String words, ThrowingCallable call) {
        assertThatThrownBy(call)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        QelosException.class,
                        failure -> assertThat(failure.code()).isEqualTo(code));
    }

    static final class Listener implements Flow.Subscriber<String> {
        final BlockingQueue<String> pieces = new LinkedBlockingQueue<>();
        final CompletableFuture<String> end = new CompletableFuture<>();
        Flow.Subscription subscription;

        Listener(Flow.Publisher<String> answer, long demand) {
            answer.subscribe(this);
            subscription.request(demand);
        }

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
        }

        @Override
        public void onNext(String piece) {
            pieces.add(piece);
        }

        @Override
        public void onError(Throwable failure) {
            end.completeExceptionally(failure);
        }

        @Override
        public void onComplete() {
            end.complete(String.join("", pieces));
        }
    }
}
