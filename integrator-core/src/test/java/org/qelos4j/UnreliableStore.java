package org.qelos4j;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.qelos4j.spi.SharedStore;

/** One replica's connection to a shared store, which a test can cut. It records all that it is sent. */
final class UnreliableStore implements SharedStore {
    final List<String> sent = new CopyOnWriteArrayList<>();
    volatile boolean hangs;

    private volatile SharedStore store;
    private volatile boolean cut;
    private Runnable resubscribe;

    UnreliableStore(SharedStore store) {
        this.store = store;
    }

    void cut() {
        cut = true;
    }

    void reconnect(SharedStore to) {
        store = to;
        cut = false;
        resubscribe.run();
    }

    private <T> CompletableFuture<T> pass(String text, Supplier<CompletableFuture<T>> call) {
        sent.add(text);
        return hangs
                ? new CompletableFuture<>()
                : cut ? CompletableFuture.failedFuture(new IOException("cut")) : call.get();
    }

    @Override
    public CompletableFuture<Optional<String>> get(String key) {
        return pass(key, () -> store.get(key));
    }

    @Override
    public CompletableFuture<Boolean> compareAndSet(String key, String expected, String value, Duration life) {
        return pass(key + " " + value, () -> store.compareAndSet(key, expected, value, life));
    }

    @Override
    public CompletableFuture<Void> publish(String topic, String message, Duration keptFor) {
        return pass(message, () -> store.publish(topic, message, keptFor));
    }

    @Override
    public CompletableFuture<Void> replay(String topic, Consumer<String> onMessage) {
        return pass(topic, () -> store.replay(topic, onMessage));
    }

    @Override
    public CompletableFuture<Void> subscribe(String topic, Consumer<String> onMessage, Runnable onConnected) {
        resubscribe = () -> store.subscribe(
                        topic,
                        message -> {
                            if (!cut) {
                                onMessage.accept(message);
                            }
                        },
                        onConnected)
                .join();
        resubscribe.run();
        return completedFuture(null);
    }

    @Override
    public void close() {}
}
