package org.qelos4j.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.redis.Stores.HOUR;
import static org.qelos4j.redis.Stores.TOPIC;
import static org.qelos4j.redis.Stores.answer;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.redis.Stores.Member;
import org.qelos4j.redisserver.Await;
import org.qelos4j.redisserver.NeedsRedis;
import org.qelos4j.redisserver.RedisServer;

@NeedsRedis
class RedisStoreIT extends StoreContract {
    private static RedisServer redis;

    @RegisterExtension
    final Stores stores = new Stores();

    @BeforeAll
    static void start(@TempDir Path folder) {
        redis = new RedisServer(folder);
    }

    @AfterAll
    static void stop() {
        redis.close();
    }

    @Override
    Member join() {
        return stores.connect(redis.url());
    }

    @AfterEach
    void everyKeyExpires() {
        String databases = redis.call("INFO", "keyspace");
        redis.call("FLUSHALL");
        assertThat(databases.lines().skip(1)).allMatch(line -> line.matches("db\\d+:keys=(\\d+),expires=\\1,.*"));
    }

    @Test
    void catchUpOfAHundredThousandGoesThrough() {
        assertKeepsABurstOf(100_000);

        assertThat(one.connections).as("a backlog is not taken for a hang").hasValue(1);
    }

    @Test
    void absurdLifeStillGivesAKeyThatExpires() {
        answer(store.publish(TOPIC, "kept", Duration.ofSeconds(Long.MAX_VALUE)));
        answer(store.compareAndSet("key", null, "a", Duration.ofMillis(Long.MAX_VALUE)));

        assertThat(one.replayed()).containsExactly("kept");
    }

    @Test
    void expiredMessagesLeaveRedisWithTheNextOne() {
        answer(store.publish(TOPIC, "long", HOUR));
        answer(store.publish(TOPIC, "short", Duration.ofMillis(5)));
        Await.until("it expires", () -> !one.replayed().contains("short"));

        answer(store.publish(TOPIC, "next", HOUR));

        assertThat(redis.call("ZRANGE", TOPIC + ":kept", "0", "-1").lines()).containsExactly("long", "next");
    }

    @Test
    void databasesShareNeitherValuesNorMessages() {
        Member apart = stores.connect(redis.url() + "/3");
        answer(store.compareAndSet("key", null, "a", HOUR));
        answer(store.publish(TOPIC, "for 0", HOUR));
        answer(apart.store.publish(TOPIC, "for 3", HOUR));

        apart.awaitMessage("for 3");
        assertThat(apart.heard).containsExactly("for 3");
        assertThat(apart.replayed()).containsExactly("for 3");
        assertThat(answer(apart.store.get("key"))).isEmpty();
    }

    @Test
    void scriptsThatRedisHasForgottenAreSentAgain() {
        redis.call("SCRIPT", "FLUSH");

        assertThat(answer(store.compareAndSet("key", null, null, HOUR))).isTrue();
        answer(store.publish(TOPIC, "kept", HOUR));
        assertThat(one.replayed()).containsExactly("kept");
    }
}
