package org.qelos4j.redis.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.lettuce.core.RedisChannelHandler;
import io.lettuce.core.RedisConnectionStateListener;
import io.lettuce.core.RedisReadOnlyException;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.api.async.RedisAsyncCommands;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** One connection, from its opening to its first fault. Each call on it ends, at the latest when it is closed. */
final class Connection implements AutoCloseable {
    /** Room for a replica that gives an empty Redis all its sign-outs at once. */
    static final int MAX_WAITING = 150_000;

    private final StatefulRedisConnection<String, String> lettuce;
    private final Settings settings;
    private final Set<CompletableFuture<?>> waiting = ConcurrentHashMap.newKeySet();
    private final AtomicLong heard = new AtomicLong();
    private volatile boolean demoted;

    Connection(StatefulRedisConnection<String, String> lettuce, Settings settings, Runnable onLoss) {
        this.lettuce = lettuce;
        this.settings = settings;
        lettuce.addListener(new RedisConnectionStateListener() {
            @Override
            public void onRedisDisconnected(RedisChannelHandler<?, ?> connection) {
                onLoss.run();
            }
        });
    }

    @SuppressWarnings("CollectionUndefinedEquality") // Identity is meant.
    <T> CompletableFuture<T> send(Function<RedisAsyncCommands<String, String>, CompletionStage<T>> command) {
        if (waiting.size() >= MAX_WAITING) {
            return CompletableFuture.failedFuture(new RedisFailure("too many commands are waiting for an answer"));
        }
        CompletableFuture<T> result = new CompletableFuture<>();
        waiting.add(result);
        command.apply(lettuce.async()).whenComplete((value, failure) -> {
            waiting.remove(result);
            if (failure == null) {
                heardFrom();
                result.complete(value);
            } else {
                if (failure instanceof RedisReadOnlyException || failure.getCause() instanceof RedisReadOnlyException) {
                    demoted = true;
                }
                result.completeExceptionally(RedisFailure.of(failure, settings));
            }
        });
        return result;
    }

    void heardFrom() {
        heard.incrementAndGet();
    }

    /** Blocks, and throws if the connection is of no more use. A server that is working through a backlog is not silent. */
    void check() throws InterruptedException, ExecutionException {
        if (!lettuce.isOpen()) {
            throw new RedisFailure("the server closed it");
        }
        if (demoted) {
            throw new RedisFailure("the server is a read-only replica");
        }
        await(lettuce.async().ping());
    }

    void await(Future<?> reply) throws InterruptedException, ExecutionException {
        while (true) {
            long before = heard.get();
            try {
                reply.get(Dialer.PATIENCE.toMillis(), MILLISECONDS);
                return;
            } catch (TimeoutException late) {
                if (heard.get() == before) {
                    throw new RedisFailure("the server was silent for " + Dialer.PATIENCE.toSeconds() + " s");
                }
            }
        }
    }

    @Override
    public void close() {
        var unused = lettuce.closeAsync();
        RedisFailure closed = new RedisFailure("the connection was closed");
        waiting.forEach(call -> call.completeExceptionally(closed));
    }
}
