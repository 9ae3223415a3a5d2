package org.qelos4j.redis;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.qelos4j.redisserver.Await;
import org.qelos4j.spi.SharedStore;

/** Opens stores as core does, and closes them after the test. */
final class Stores implements AfterEachCallback {
    static final String TOPIC = "qelos4j:topic";
    static final Duration HOUR = Duration.ofHours(1);

    /** A store and what its subscriber has seen. */
    static final class Member {
        final SharedStore store;
        final Queue<String> heard = new ConcurrentLinkedQueue<>();
        final AtomicInteger connections = new AtomicInteger();
        final CompletableFuture<Void> subscribed;

        Member(SharedStore store) {
            this.store = store;
            subscribed = store.subscribe(TOPIC, heard::add, connections::incrementAndGet);
        }

        Member awaitConnection(int number) {
            Await.until("connection " + number + " is made", () -> connections.get() >= number);
            return this;
        }

        void awaitMessage(String message) {
            Await.until(message + " is heard", () -> heard.contains(message));
        }

        List<String> replayed() {
            List<String> messages = new ArrayList<>();
            answer(store.replay(TOPIC, messages::add));
            return messages;
        }
    }

    private final List<SharedStore> opened = new ArrayList<>();

    Member open(String url) {
        SharedStore store = ServiceLoader.load(SharedStore.Provider.class)
                .findFirst()
                .orElseThrow()
                .open(url);
        opened.add(store);
        return new Member(store);
    }

    Member connect(String url) {
        return open(url).awaitConnection(1);
    }

    static <T> T answer(CompletableFuture<T> call) {
        return call.orTimeout(Await.PATIENCE.toSeconds(), SECONDS).join();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        opened.forEach(SharedStore::close);
    }
}
