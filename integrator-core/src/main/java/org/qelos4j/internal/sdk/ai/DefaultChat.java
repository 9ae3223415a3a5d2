package org.qelos4j.internal.sdk.ai;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.sdk.Chat;

/** Runs a chat on the calling thread. */
final class DefaultChat extends AbstractChat<Chat> implements Chat {
    DefaultChat(ChatPlan plan) {
        super(plan);
    }

    @Override
    Chat with(ChatPlan changed) {
        return new DefaultChat(changed);
    }

    @Override
    public String ask(String question) {
        plan.client().refuseEventLoop();
        return new ChatRun(plan, question, false).whole();
    }

    @Override
    public Stream<String> stream(String question) {
        plan.client().refuseEventLoop();
        ChatRun run = new ChatRun(plan, question, true);
        run.request();
        return StreamSupport.stream(new Pieces(plan.client(), run), false).onClose(run::close);
    }

    private static final class Pieces extends Spliterators.AbstractSpliterator<String> {
        private final SdkClient client;
        private final ChatRun run;

        Pieces(SdkClient client, ChatRun run) {
            super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
            this.client = client;
            this.run = run;
        }

        @Override
        public boolean tryAdvance(Consumer<? super String> action) {
            try {
                client.refuseEventLoop();
                String piece = run.poll();
                while (piece == null && !run.isOver()) {
                    await(run.arrival());
                    piece = run.poll();
                }
                if (piece != null) {
                    action.accept(piece);
                }
                return piece != null;
            } catch (RuntimeException | Error e) {
                run.close();
                throw e;
            }
        }

        private static void await(CompletableFuture<?> arrival) {
            try {
                arrival.get();
            } catch (InterruptedException e) {
                throw Errors.unanswered("A chat's call", TransportException.interrupted());
            } catch (ExecutionException e) {
                throw new AssertionError("An arrival never fails", e);
            }
        }
    }
}
