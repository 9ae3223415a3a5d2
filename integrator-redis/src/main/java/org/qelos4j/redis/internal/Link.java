package org.qelos4j.redis.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.lettuce.core.api.async.RedisAsyncCommands;
import io.lettuce.core.pubsub.RedisPubSubAdapter;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.redis.internal.Settings.Server;

/**
 * Stays connected to Redis, with one connection for commands and one for messages. A thread of its own does all the waiting:
 * it opens both, checks them each second, and starts again when either fails.
 */
final class Link implements AutoCloseable {
    private static final System.Logger LOGGER = System.getLogger("org.qelos4j");
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);
    private static final Duration RETRY = Duration.ofMillis(300);

    private record Subscription(
            String channel, Consumer<String> onMessage, Runnable onConnected, CompletableFuture<Void> begun) {}

    private final Settings settings;
    private final Dialer dialer;
    private final @Nullable Sentinels sentinels;
    private final Thread keeper = new Thread(this::keepConnected, "qelos-redis-link");
    private final Semaphore wakeUp = new Semaphore(0);

    private volatile @Nullable Connection commands;
    private volatile RedisFailure whyNot = new RedisFailure("there is no connection yet");
    private volatile @Nullable Subscription subscription;
    private volatile boolean closed;
    private boolean inOutage;

    private Link(Settings settings) {
        this.settings = settings;
        this.dialer = new Dialer(settings);
        this.sentinels = settings.master() == null ? null : new Sentinels(settings, settings.master(), dialer);
    }

    static Link start(Settings settings) {
        Link link = new Link(settings);
        link.keeper.setDaemon(true);
        link.keeper.start();
        return link;
    }

    /** Fails at once while there is no connection. */
    <T> CompletableFuture<T> send(Function<RedisAsyncCommands<String, String>, CompletionStage<T>> command) {
        Connection connection = commands;
        return connection == null ? CompletableFuture.failedFuture(whyNot) : connection.send(command);
    }

    synchronized CompletableFuture<Void> subscribe(String channel, Consumer<String> onMessage, Runnable onConnected) {
        if (closed || subscription != null) {
            return CompletableFuture.failedFuture(
                    new IllegalStateException("The store is closed, or has its subscriber"));
        }
        CompletableFuture<Void> begun = new CompletableFuture<>();
        subscription = new Subscription(channel, onMessage, onConnected, begun);
        wakeUp.release();
        return begun;
    }

    Executor workers() {
        return dialer.workers();
    }

    private void keepConnected() {
        try {
            while (!closed) {
                try {
                    serve(sentinels == null ? settings.servers().get(0) : sentinels.findMaster());
                } catch (ExecutionException | RuntimeException failure) {
                    disconnected(RedisFailure.of(failure, settings));
                }
                Thread.sleep(RETRY.toMillis());
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns only when the link is closed. */
    private void serve(Server server) throws InterruptedException, ExecutionException {
        Connection messages = null;
        try (Connection connection = new Connection(dialer.forCommands(server), settings, wakeUp::release)) {
            connection.await(connection.send(Script::loadAll));
            commands = connection;
            while (!closed) {
                Subscription wanted = subscription;
                if (messages == null && wanted != null) {
                    messages = listen(server, wanted);
                    connected(wanted);
                }
                var unused = wakeUp.tryAcquire(HEARTBEAT.toMillis(), MILLISECONDS);
                wakeUp.drainPermits();
                connection.check();
                if (messages != null) {
                    messages.check();
                }
                if (sentinels != null && sentinels.haveReplaced(server)) {
                    throw new RedisFailure("the Sentinels have chosen another master");
                }
            }
        } finally {
            if (messages != null) {
                messages.close();
            }
        }
    }

    private Connection listen(Server server, Subscription wanted) throws InterruptedException, ExecutionException {
        var lettuce = dialer.forMessages(server);
        Connection messages = new Connection(lettuce, settings, wakeUp::release);
        lettuce.addListener(new RedisPubSubAdapter<>() {
            @Override
            public void message(String channel, String message) {
                messages.heardFrom();
                wanted.onMessage.accept(message);
            }
        });
        try {
            messages.await(lettuce.async().subscribe(wanted.channel));
            return messages;
        } catch (ExecutionException | RuntimeException failure) {
            messages.close();
            throw failure;
        }
    }

    private void connected(Subscription wanted) {
        if (inOutage) {
            inOutage = false;
            LOGGER.log(Level.INFO, "Redis (qelos.redis.url) is connected, and this replica is catching up");
        }
        wanted.onConnected.run();
        wanted.begun.complete(null);
    }

    /** Core reports a failure at start-up and a failed call. It would not know of a loss while it has nothing to ask. */
    private void disconnected(RedisFailure why) {
        whyNot = why;
        commands = null;
        Subscription wanted = subscription;
        if (wanted != null && !closed) {
            if (!wanted.begun.completeExceptionally(why) && !inOutage) {
                LOGGER.log(Level.WARNING, "The connection to Redis (qelos.redis.url) was lost: " + why.getMessage());
            }
            inOutage = true;
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        keeper.interrupt();
        try {
            keeper.join(Dialer.PATIENCE.toMillis());
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
        disconnected(new RedisFailure("the store is closed"));
        Subscription wanted = subscription;
        if (wanted != null) {
            wanted.begun.completeExceptionally(whyNot);
        }
        dialer.close();
    }
}
