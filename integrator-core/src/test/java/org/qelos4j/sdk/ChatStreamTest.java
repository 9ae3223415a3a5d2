package org.qelos4j.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.Gate;

class ChatStreamTest extends Cafe {
    private static final String CHUNK = "data: {\"type\":\"chunk\",\"content\":\"Green\"}\n\n";

    private void serve(String events) {
        qelos.on("POST", CHATS).times(1).respond(200, Map.of("Content-Type", "text/event-stream"), events);
    }

    /** Sends one piece, and then heartbeats until the client has left. */
    private CompletableFuture<IOException> serveUntilLeft() {
        CompletableFuture<IOException> left = new CompletableFuture<>();
        qelos.route("POST", CHATS, exchange -> {
            OutputStream events = exchange.header("Content-Type", "text/event-stream").stream(200);
            try {
                for (String event = CHUNK; ; event = "data: {\"type\":\"heartbeat\"}\n\n") {
                    events.write(event.getBytes(UTF_8));
                    events.flush();
                }
            } catch (IOException e) {
                left.complete(e);
            }
        });
        return left;
    }

    @Test
    void aPieceArrivesBeforeTheRestIsSent() {
        Gate gate = agent.answers(LONG).holdAfterFirstPiece();
        try (Stream<String> stream = chat.stream("Hi")) {
            Iterator<String> pieces = stream.iterator();
            assertThat(pieces.next()).isEqualTo(LONG[0]);
            gate.release();
            assertThat(pieces).toIterable().containsExactly(LONG[1], LONG[2], LONG[3]);
        }
    }

    @Test
    void whatCameBeforeAFailureIsGivenAndThenItThrows() {
        agent.fails("Cut off", "Green", " tea");
        List<String> seen = new ArrayList<>();
        assertFails("QELOS_ERROR", "Cut off", () -> chat.stream("Hi").forEach(seen::add));
        assertThat(seen).containsExactly("Green", " tea");
    }

    @Test
    void onlyDoneIsAnEnd() {
        serve(CHUNK);
        assertFails("QELOS_UNAVAILABLE", "ended before the answer", () -> pieces(chat, "Hi"));
        serve(CHUNK + "data: {\"type\":\"error\",\"error\":\"Lost\"}\n\ndata: {\"type\":\"done\"}\n\n");
        assertFails("QELOS_ERROR", "Lost", () -> pieces(chat, "Hi"));
        serve(CHUNK + "data: {\"type\n\n");
        assertFails("UNREADABLE_REPLY", "not a JSON object", () -> pieces(chat, "Hi"));
        serve((": comment\n\n" + CHUNK + "data: {\"type\":\"new\"}\n\ndata: {\"type\":\"done\"}\n\n")
                .replace("\n", "\r\n"));
        assertThat(pieces(chat, "Hi")).containsExactly("Green");
    }

    @Test
    void namingTheProviderSettlesWhatAStreamCannotShow() {
        agent.givesUpAfter("Green tea is").answers("Yes");
        assertFails(
                "INCOMPLETE_ANSWER",
                "before OpenAI had finished",
                () -> pieces(chat.provider(AiProvider.OPENAI), "Hi"));
        assertThat(pieces(chat.provider(AiProvider.OPENAI), "Hi")).containsExactly("Yes");
        agent.withOtherProvider().answers("1", "1");
        assertThat(pieces(chat.provider(AiProvider.OTHER), "Hi")).containsExactly("1", "1");
    }

    @Test
    void closingEndsTheCallAndWakesTheReader() throws Exception {
        CompletableFuture<IOException> left = serveUntilLeft();
        Stream<String> stream = chat.stream("Hi");
        Iterator<String> pieces = stream.iterator();
        assertThat(pieces.next()).isEqualTo("Green");
        CompletableFuture<Boolean> more =
                CompletableFuture.supplyAsync(pieces::hasNext, task -> new Thread(task).start());
        stream.close();
        assertThat(more.get()).isFalse();
        assertThat(left.get()).isNotNull();
    }

    @Test
    void cancellingASubscriptionEndsTheCall() throws Exception {
        CompletableFuture<IOException> left = serveUntilLeft();
        Listener listener = new Listener(asyncChat.stream("Hi"), 5);
        assertThat(listener.pieces.take()).isEqualTo("Green");
        listener.subscription.cancel();
        assertThat(left.get()).isNotNull();
        assertThat(listener.end).isNotDone();
    }

    @Test
    void cancellingBeforeTheHeadersClosesTheConnection() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            AsyncChat waiting = open(builder -> builder.appUrl("http://127.0.0.1:" + silent.getLocalPort()))
                    .async()
                    .ai()
                    .chat(agent.id())
                    .silenceLimit(Duration.ofHours(1));
            CompletableFuture<String> answer = waiting.ask("Hi");
            try (Socket call = silent.accept()) {
                assertThat(call.getInputStream().read()).isEqualTo('P');
                answer.cancel(false);
                call.setSoTimeout(30_000);
                assertThat(new String(call.getInputStream().readAllBytes(), UTF_8))
                        .contains("chat-completion");
            }
        }
    }

    @Test
    void aSubscriberGetsWhatItAsksForAndThenTheEnd() throws Exception {
        agent.answers(LONG);
        Flow.Publisher<String> answer = asyncChat.stream("Hi");
        assertThat(qelos.calls().count()).isZero();
        Listener listener = new Listener(answer, 1);
        assertThat(listener.pieces.take()).isEqualTo(LONG[0]);
        qelos.calls().awaitIdle();
        assertThat(listener.pieces).isEmpty();
        listener.subscription.request(3);
        assertThat(listener.end.get()).isEqualTo(LONG[1] + LONG[2] + LONG[3]);
        assertThatThrownBy(new Listener(answer, 0).end::get).hasCauseInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void moreStreamsCanWaitThanTheSdkHasThreads() throws Exception {
        Gate gate = agent.holdAfterFirstPiece();
        List<Listener> listeners = Stream.generate(() -> new Listener(asyncChat.stream("Hi"), Long.MAX_VALUE))
                .limit(270)
                .toList();
        gate.awaitArrivals(270);
        gate.release();
        for (Listener listener : listeners) {
            assertThat(listener.end.get()).isEqualTo("Hello from FakeQelos");
        }
    }
}
