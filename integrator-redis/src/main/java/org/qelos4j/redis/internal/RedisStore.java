package org.qelos4j.redis.internal;

import io.lettuce.core.ScanArgs;
import io.lettuce.core.ScanCursor;
import io.lettuce.core.SetArgs;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.SharedStore;

/** The store's calls as Redis commands. */
final class RedisStore implements SharedStore {
    /** A token may claim any expiry, and Lua cannot count to all of them. */
    private static final Duration LONGEST_LIFE = Duration.ofDays(3650);

    private static final int PAGE = 1000;

    private final Link link;
    private final int database;

    RedisStore(Link link, int database) {
        this.link = link;
        this.database = database;
    }

    @Override
    public CompletableFuture<Optional<String>> get(String key) {
        return link.send(redis -> redis.get(key).thenApply(Optional::ofNullable));
    }

    @Override
    public CompletableFuture<Boolean> compareAndSet(
            String key, @Nullable String expected, @Nullable String value, Duration life) {
        long millis = millis(life);
        if (expected == null && value != null) {
            return link.send(redis ->
                    redis.set(key, value, SetArgs.Builder.nx().px(millis)).thenApply(Objects::nonNull));
        }
        return link.send(redis ->
                Script.COMPARE_AND_SET.run(redis, key, marked(expected), marked(value), Long.toString(millis)));
    }

    @Override
    public CompletableFuture<Void> publish(String topic, String message, Duration keptFor) {
        String channel = channelOf(topic);
        CompletableFuture<?> sent = keptFor.isZero()
                ? link.send(redis -> redis.publish(channel, message))
                : link.send(redis -> Script.PUBLISH_AND_KEEP.run(
                        redis, keyOf(topic), channel, message, Long.toString(millis(keptFor))));
        return sent.thenRun(() -> {});
    }

    @Override
    public CompletableFuture<Void> replay(String topic, Consumer<String> onMessage) {
        // Expiry goes by Redis's clock, which all replicas share.
        return link.send(redis -> redis.time()).thenCompose(time -> {
            long now = Long.parseLong(time.get(0)) * 1000 + Long.parseLong(time.get(1)) / 1000;
            CompletableFuture<Void> done = new CompletableFuture<>();
            replayPage(ScanCursor.INITIAL, keyOf(topic), now, onMessage, done);
            return done;
        });
    }

    /** The pages are not composed into one chain, which would be as deep as the set is large. */
    private void replayPage(
            ScanCursor cursor, String key, long now, Consumer<String> onMessage, CompletableFuture<Void> done) {
        var unused = link.send(redis -> redis.zscan(key, cursor, ScanArgs.Builder.limit(PAGE)))
                .thenAcceptAsync(
                        page -> {
                            page.getValues().stream()
                                    .filter(kept -> kept.getScore() > now)
                                    .forEach(kept -> onMessage.accept(kept.getValue()));
                            if (page.isFinished()) {
                                done.complete(null);
                            } else {
                                replayPage(page, key, now, onMessage, done);
                            }
                        },
                        link.workers())
                .exceptionally(failure -> {
                    done.completeExceptionally(failure);
                    return null;
                });
    }

    @Override
    public CompletableFuture<Void> subscribe(String topic, Consumer<String> onMessage, Runnable onConnected) {
        return link.subscribe(channelOf(topic), onMessage, onConnected);
    }

    /** Channels belong to the whole server, and apps that use different databases expect to be apart. */
    private String channelOf(String topic) {
        return topic + "@" + database;
    }

    private static String keyOf(String topic) {
        return topic + ":kept";
    }

    private static String marked(@Nullable String value) {
        return value == null ? "" : "=" + value;
    }

    private static long millis(Duration life) {
        return Math.max(1, (life.compareTo(LONGEST_LIFE) > 0 ? LONGEST_LIFE : life).toMillis());
    }

    @Override
    public void close() {
        link.close();
    }
}
