package org.qelos4j.redis.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lettuce.core.RedisNoScriptException;
import io.lettuce.core.ScriptOutputType;
import io.lettuce.core.api.async.RedisAsyncCommands;
import io.lettuce.core.codec.Base16;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** The steps that have to be atomic. Each works on one key, and answers yes or no. */
enum Script {
    /** Takes the expected value, the new one and its life. A value has a leading mark, so that an empty text means none. */
    COMPARE_AND_SET("""
            local value = redis.call('GET', KEYS[1])
            if (value and '=' .. value or '') ~= ARGV[1] then return 0 end
            if ARGV[2] == '' then
              redis.call('DEL', KEYS[1])
            else
              redis.call('SET', KEYS[1], string.sub(ARGV[2], 2), 'PX', ARGV[3])
            end
            return 1
            """),

    /** Takes a channel, a message and its life. Kept messages are sorted by expiry, and their set lasts as long as the last. */
    PUBLISH_AND_KEEP("""
            redis.call('PUBLISH', ARGV[1], ARGV[2])
            local time = redis.call('TIME')
            local now = time[1] * 1000 + math.floor(time[2] / 1000)
            redis.call('ZADD', KEYS[1], now + ARGV[3], ARGV[2])
            redis.call('PEXPIREAT', KEYS[1], redis.call('ZRANGE', KEYS[1], -1, -1, 'WITHSCORES')[2])
            redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
            return 1
            """);

    private final String source;
    private final String digest;

    Script(String source) {
        this.source = source;
        this.digest = Base16.digest(source.getBytes(UTF_8));
    }

    /** Saves a burst of first calls from each being sent twice. */
    static CompletableFuture<Void> loadAll(RedisAsyncCommands<String, String> redis) {
        return CompletableFuture.allOf(
                redis.scriptLoad(COMPARE_AND_SET.source).toCompletableFuture(),
                redis.scriptLoad(PUBLISH_AND_KEEP.source).toCompletableFuture());
    }

    CompletionStage<Boolean> run(RedisAsyncCommands<String, String> redis, String key, String... arguments) {
        String[] keys = {key};
        return redis.<Boolean>evalsha(digest, ScriptOutputType.BOOLEAN, keys, arguments)
                .exceptionallyCompose(failure -> failure instanceof RedisNoScriptException
                        ? redis.eval(source, ScriptOutputType.BOOLEAN, keys, arguments)
                        : CompletableFuture.failedFuture(failure));
    }
}
