package org.qelos4j.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.redis.Stores.HOUR;
import static org.qelos4j.redis.Stores.TOPIC;
import static org.qelos4j.redis.Stores.answer;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.redis.Stores.Member;
import org.qelos4j.redisserver.Await;
import org.qelos4j.redisserver.NeedsRedis;
import org.qelos4j.redisserver.RedisServer;

@NeedsRedis
class OutageIT {
    @RegisterExtension
    final Stores stores = new Stores();

    @RegisterExtension
    final Logs logs = new Logs();

    @TempDir
    Path folder;

    private RedisServer redis;

    @BeforeEach
    void start() {
        redis = new RedisServer(folder);
    }

    @AfterEach
    void stop() {
        redis.close();
    }

    @Test
    void startsWhileRedisIsDownAndKeepsNothingForLater() {
        redis.kill();
        Member member = stores.open(redis.url());

        assertThatThrownBy(() -> answer(member.subscribed)).hasMessageContaining("refused");
        assertThat(List.of(
                        member.store.get("key"),
                        member.store.compareAndSet("key", null, "a", HOUR),
                        member.store.publish(TOPIC, "early", HOUR),
                        member.store.replay(TOPIC, message -> {})))
                .allMatch(CompletableFuture::isCompletedExceptionally);

        redis.restart();
        assertWorks(member.awaitConnection(1));
        assertThat(member.heard).doesNotContain("early");
        assertThat(redis.call("DBSIZE")).isEqualTo("0");
    }

    @Test
    void warnsOfALossWithoutBeingAskedAndListensAgain() {
        Member member = stores.connect(redis.url());

        redis.kill();
        Await.until("it warns", () -> logs.text().contains("was lost"));
        assertThat(member.store.get("key")).isCompletedExceptionally();
        redis.restart();

        assertWorks(member.awaitConnection(2));
        assertThat(logs.text()).containsOnlyOnce("was lost").containsOnlyOnce("catching up");
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "pubsub"})
    void lossOfEitherConnectionIsMadeKnown(String type) {
        Member member = stores.connect(redis.url());

        redis.call("CLIENT", "KILL", "TYPE", type);

        assertWorks(member.awaitConnection(2));
        Await.until(
                "the old ones are closed",
                () -> redis.call("CLIENT", "LIST").lines().count() == 3);
    }

    @Test
    void silentServerIsGivenUpWithAllThatWaitsForIt() {
        Member member = stores.connect(redis.url());
        redis.freeze();

        CompletableFuture<?> first = member.store.get("key");
        List<? extends CompletableFuture<?>> flood =
                Stream.generate(() -> member.store.get("key")).limit(150_000).toList();

        assertThat(flood.get(flood.size() - 1))
                .as("the call that finds no room")
                .isCompletedExceptionally();
        assertThatThrownBy(() -> answer(first)).hasMessageContaining("onnection");
        Await.until(
                "every call has failed", () -> flood.stream().allMatch(CompletableFuture::isCompletedExceptionally));
        Await.until("it warns", () -> logs.text().contains("silent"));
        redis.thaw();
        assertWorks(member.awaitConnection(2));
    }

    /** A hosted Redis fails over by giving its name to another server. */
    @Test
    void serverThatBecomesAReplicaIsDialledAgain() {
        Member member = stores.connect(redis.url());
        try (RedisServer successor = new RedisServer(folder)) {
            redis.call("REPLICAOF", "127.0.0.1", Integer.toString(successor.port()));

            assertThatThrownBy(() -> answer(member.store.compareAndSet("key", null, "a", HOUR)))
                    .hasMessageContaining("READONLY");
            member.awaitConnection(2);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void closeEndsItsCallsAndThreads(boolean frozen) {
        Member member = stores.connect(redis.url());
        assertThat(member.replayed()).isEmpty();
        assertThat(threads())
                .filteredOn(thread -> thread.getName().startsWith("qelos-"))
                .isNotEmpty()
                .allMatch(Thread::isDaemon);
        if (frozen) {
            redis.freeze();
        }
        CompletableFuture<?> call = member.store.get("key");

        member.store.close();

        assertThat(call).isDone();
        assertThat(member.store.get("key")).isCompletedExceptionally();
        Await.until("its threads end", () -> threads().isEmpty());
        assertThat(logs.text()).doesNotContain("was lost");
    }

    private static List<Thread> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches(".*(redis|lettuce|parallel-|[eE]ventExecutor).*"))
                .toList();
    }

    private static void assertWorks(Member member) {
        answer(member.store.publish(TOPIC, "again", Duration.ZERO));
        member.awaitMessage("again");
    }
}
