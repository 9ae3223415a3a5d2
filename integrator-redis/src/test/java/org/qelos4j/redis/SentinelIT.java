package org.qelos4j.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.redis.Stores.HOUR;
import static org.qelos4j.redis.Stores.TOPIC;
import static org.qelos4j.redis.Stores.answer;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.redis.Stores.Member;
import org.qelos4j.redisserver.Await;
import org.qelos4j.redisserver.NeedsRedis;
import org.qelos4j.redisserver.RedisServer;

@NeedsRedis
class SentinelIT {
    @RegisterExtension
    final Stores stores = new Stores();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void followsAFailover(boolean masterDies) {
        try (RedisServer master = new RedisServer(folder, "repl-diskless-sync-delay 0");
                RedisServer replica = replicaOf(master);
                RedisServer gone = sentinelOf(master);
                RedisServer sentinel = sentinelOf(master)) {
            gone.kill();
            Member member = stores.connect(
                    "redis-sentinel://127.0.0.1:" + gone.port() + ",127.0.0.1:" + sentinel.port() + "#main");
            answer(member.store.publish(TOPIC, "before", HOUR));
            Await.until("the replica has it", () -> replica.call("DBSIZE").equals("1"));

            Await.until(
                    "the Sentinel knows the replica",
                    () -> sentinel.call("SENTINEL", "REPLICAS", "main").contains("master-link-status\nok"));
            if (masterDies) {
                master.kill();
            }
            // Ordered, since a Sentinel whose only peer is gone can win no election.
            Await.until(
                    "the failover begins",
                    () -> sentinel.call("SENTINEL", "FAILOVER", "main").equals("OK"));

            member.awaitConnection(2);
            answer(member.store.publish(TOPIC, "after", HOUR));
            member.awaitMessage("after");
            assertThat(member.replayed()).containsExactlyInAnyOrder("before", "after");
            assertThat(replica.call("ZCARD", TOPIC + ":kept")).isEqualTo("2");
            assertThat(replica.call("INFO", "commandstats")).contains("cmdstat_zscan:");
        }
    }

    private RedisServer replicaOf(RedisServer master) {
        RedisServer replica = new RedisServer(folder, "replicaof 127.0.0.1 " + master.port());
        Await.until("it replicates", () -> replica.call("INFO", "replication").contains("master_link_status:up"));
        return replica;
    }

    private RedisServer sentinelOf(RedisServer master) {
        return new RedisServer(folder, "sentinel monitor main 127.0.0.1 " + master.port() + " 1");
    }
}
