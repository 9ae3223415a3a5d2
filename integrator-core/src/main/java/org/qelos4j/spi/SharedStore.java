package org.qelos4j.spi;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an app's replicas share. Core has a form in memory, and {@code integrator-redis} has one on Redis.
 *
 * <p>No method may block, except {@link #close}. While the store cannot be reached, calls should fail at once and must not
 * be kept for later. Core puts a deadline on them, and then acts alone. It stores no token, and nothing that lets anyone in.
 */
public interface SharedStore extends AutoCloseable {
    /** Found by {@link java.util.ServiceLoader} when {@code qelos.redis.url} is set. */
    interface Provider {
        /**
         * Does not wait for a connection.
         *
         * @throws IllegalArgumentException if the URL is malformed. The message is logged, so it must not quote the URL.
         */
        SharedStore open(String url);
    }

    CompletableFuture<Optional<String>> get(String key);

    /**
     * Changes a key's value if it is the expected one, in one atomic step. Null stands for no value, on either side.
     *
     * @param life how long the new value lasts, at least a millisecond
     */
    CompletableFuture<Boolean> compareAndSet(
            String key, @Nullable String expected, @Nullable String value, Duration life);

    /**
     * Sends a message to the topic's subscribers on every replica, this one included.
     *
     * @param keptFor how long {@link #replay} gives it too, or zero. The same text is kept only once.
     */
    CompletableFuture<Void> publish(String topic, String message, Duration keptFor);

    /** Gives the topic's kept messages one at a time, in any order, and perhaps some twice. There may be a great many. */
    CompletableFuture<Void> replay(String topic, Consumer<String> onMessage);

    /**
     * Listens until the store is closed, and connects again for as long as it takes. Core subscribes once.
     *
     * @param onConnected runs each time that listening begins, since messages may have been missed before
     * @return completes after the first {@code onConnected}, or fails if the first try does
     */
    CompletableFuture<Void> subscribe(String topic, Consumer<String> onMessage, Runnable onConnected);

    @Override
    void close();
}
