package org.qelos4j.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.redis.Stores.HOUR;
import static org.qelos4j.redis.Stores.TOPIC;
import static org.qelos4j.redis.Stores.answer;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.redis.Stores.Member;
import org.qelos4j.redisserver.Await;
import org.qelos4j.spi.SharedStore;

/** What core counts on, in memory and on Redis alike. */
abstract class StoreContract {
    private static final Duration MOMENT = Duration.ofMillis(20);

    Member one;
    Member other;
    SharedStore store;

    /** Another replica's view of the same store, which is empty when a test begins. */
    abstract Member join();

    @BeforeEach
    void joinTwice() {
        one = join();
        other = join();
        store = one.store;
    }

    @Test
    void valueChangesOnlyFromTheExpectedOne() {
        assertThat(answer(store.get("key"))).isEmpty();
        assertThat(answer(store.compareAndSet("key", "a", "b", HOUR))).isFalse();
        assertThat(answer(store.compareAndSet("key", null, null, HOUR))).isTrue();
        assertThat(answer(store.compareAndSet("key", null, "a", HOUR))).isTrue();
        assertThat(answer(store.compareAndSet("key", null, "b", HOUR))).isFalse();
        assertThat(answer(store.compareAndSet("key", null, null, HOUR))).isFalse();
        assertThat(answer(store.compareAndSet("key", "b", null, HOUR))).isFalse();
        assertThat(answer(other.store.get("key"))).contains("a");

        assertThat(answer(other.store.compareAndSet("key", "a", "b", HOUR))).isTrue();
        assertThat(answer(store.get("key"))).contains("b");
        assertThat(answer(store.compareAndSet("key", "b", null, HOUR))).isTrue();
        assertThat(answer(store.get("key"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "=", "0", "two words\r\n*1\r\n", "Café \uD83D\uDE00 \0 ']]"})
    void anyTextIsKeptAsItIs(String text) {
        assertThat(answer(store.compareAndSet(text, text, "a", HOUR))).isFalse();
        assertThat(answer(store.compareAndSet(text, null, text, HOUR))).isTrue();
        assertThat(answer(store.compareAndSet(text, null, null, HOUR))).isFalse();
        assertThat(answer(store.compareAndSet(text, text, text, HOUR))).isTrue();
        assertThat(answer(store.get(text))).contains(text);

        answer(store.publish(TOPIC, text, HOUR));
        other.awaitMessage(text);
        assertThat(other.replayed()).containsExactly(text);
    }

    @Test
    void oneOfManyRivalsWins() {
        answer(store.compareAndSet("held", null, "first", HOUR));
        for (String expected : new String[] {null, "first"}) {
            List<CompletableFuture<Boolean>> tries = IntStream.range(0, 100)
                    .parallel()
                    .mapToObj(i -> (i % 2 == 0 ? one : other)
                            .store.compareAndSet(expected == null ? "free" : "held", expected, "rival " + i, HOUR))
                    .toList();

            assertThat(tries).map(Stores::answer).containsOnlyOnce(true);
        }
    }

    @Test
    void valueLastsAsLongAsItsLastWriteSays() {
        answer(store.compareAndSet("long", null, "a", HOUR));
        answer(store.compareAndSet("short", null, "a", MOMENT));
        answer(store.compareAndSet("shortened", null, "a", HOUR));
        answer(store.compareAndSet("shortened", "a", "a", MOMENT));

        Await.until(
                "both expire",
                () -> answer(store.get("short")).isEmpty()
                        && answer(store.get("shortened")).isEmpty());
        assertThat(answer(store.get("long"))).contains("a");
        assertThat(answer(store.compareAndSet("short", null, "b", HOUR))).isTrue();
    }

    @Test
    void messagesReachEverySubscriberOfTheirTopicInOrder() {
        answer(store.publish("elsewhere", "stray", HOUR));
        answer(store.publish(TOPIC, "passing", Duration.ZERO));
        answer(store.publish(TOPIC, "kept", HOUR));

        for (Member member : List.of(one, other)) {
            member.awaitMessage("kept");
            assertThat(member.heard).containsExactly("passing", "kept");
            assertThat(member.subscribed).succeedsWithin(Await.PATIENCE);
        }
        assertThat(join().replayed()).containsExactly("kept");
    }

    @Test
    void messageIsKeptOnceAndOnlyForItsOwnTime() {
        assertThat(one.replayed()).isEmpty();
        answer(store.publish(TOPIC, "long", HOUR));
        answer(other.store.publish(TOPIC, "long", HOUR));
        answer(store.publish(TOPIC, "short", MOMENT));

        Await.until("the short one expires", () -> !one.replayed().contains("short"));
        assertThat(one.replayed()).containsExactly("long");
    }

    /** Publishes them all before it waits for any. */
    final void assertKeepsABurstOf(int count) {
        List<String> messages =
                IntStream.range(0, count).mapToObj(i -> "message " + i).toList();

        answer(CompletableFuture.allOf(messages.stream()
                .map(message -> store.publish(TOPIC, message, HOUR))
                .toArray(CompletableFuture<?>[]::new)));

        other.awaitMessage(messages.get(count - 1));
        assertThat(other.heard).hasSize(count);
        assertThat(new HashSet<>(other.replayed()).equals(new HashSet<>(messages)))
                .as("all are replayed")
                .isTrue();
    }

    @Test
    void manyMessagesAreAllReplayed() {
        assertKeepsABurstOf(3500);
    }
}
