package org.qelos4j.internal.store;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Clock;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.SharedStore;

/** The store of a replica that is alone. When it is full, the value that was written longest ago goes. */
public final class MemoryStore implements SharedStore {
    private static final int MAX_VALUES = 50_000;

    private record Value(String text, long expiry) {}

    private record Subscriber(String topic, Consumer<String> onMessage) {}

    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Map<Map.Entry<String, String>, Value> kept = new LinkedHashMap<>();
    private final List<Subscriber> subscribers = new CopyOnWriteArrayList<>();
    private final Clock clock;

    public MemoryStore(Clock clock) {
        this.clock = clock;
    }

    @Override
    public synchronized CompletableFuture<Optional<String>> get(String key) {
        return completedFuture(Optional.ofNullable(textOf(key)));
    }

    @Override
    public synchronized CompletableFuture<Boolean> compareAndSet(
            String key, @Nullable String expected, @Nullable String value, Duration life) {
        boolean matches = Objects.equals(textOf(key), expected);
        if (matches && value == null) {
            values.remove(key);
        } else if (matches && value != null) {
            put(values, key, value, life);
        }
        return completedFuture(matches);
    }

    @Override
    public CompletableFuture<Void> publish(String topic, String message, Duration keptFor) {
        if (!keptFor.isZero()) {
            put(kept, Map.entry(topic, message), message, keptFor);
        }
        subscribers.stream().filter(each -> each.topic.equals(topic)).forEach(each -> each.onMessage.accept(message));
        return completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> replay(String topic, Consumer<String> onMessage) {
        keptIn(topic).forEach(onMessage);
        return completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> subscribe(String topic, Consumer<String> onMessage, Runnable onConnected) {
        subscribers.add(new Subscriber(topic, onMessage));
        onConnected.run();
        return completedFuture(null);
    }

    @Override
    public void close() {}

    private synchronized List<String> keptIn(String topic) {
        return kept.entrySet().stream()
                .filter(entry -> entry.getKey().getKey().equals(topic) && isLive(entry.getValue()))
                .map(entry -> entry.getValue().text)
                .toList();
    }

    private @Nullable String textOf(String key) {
        Value value = values.get(key);
        return value != null && isLive(value) ? value.text : null;
    }

    private synchronized <K> void put(Map<K, Value> map, K key, String text, Duration life) {
        map.remove(key);
        map.put(key, new Value(text, clock.millis() + life.toMillis()));
        Iterator<Value> oldestFirst = map.values().iterator();
        while (oldestFirst.hasNext() && (!isLive(oldestFirst.next()) || map.size() > MAX_VALUES)) {
            oldestFirst.remove();
        }
    }

    private boolean isLive(Value value) {
        return clock.millis() < value.expiry;
    }
}
