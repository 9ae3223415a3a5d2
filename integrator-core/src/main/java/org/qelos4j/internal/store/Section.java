package org.qelos4j.internal.store;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.text.Sha256;
import org.qelos4j.spi.SharedStore;

/** Values that replicas share. No call fails: while the store is away, they are kept in this replica's memory. */
public final class Section {
    private final Store store;
    private final String prefix;
    private final MemoryStore own;

    Section(Store store, String prefix) {
        this.store = store;
        this.prefix = prefix;
        this.own = new MemoryStore(store.clock);
    }

    /** Here and below, a name may be a secret or a user's text, since only its digest is stored. */
    public CompletableFuture<Optional<String>> get(String name) {
        String key = keyOf(name);
        return ask(any -> any.get(key));
    }

    /** As {@link SharedStore#compareAndSet}. */
    public CompletableFuture<Boolean> compareAndSet(
            String name, @Nullable String expected, @Nullable String value, Duration life) {
        String key = keyOf(name);
        return ask(any -> any.compareAndSet(key, expected, value, life));
    }

    /** True for the first claim of a name on any replica. This replica also remembers, in case the store is lost. */
    public CompletableFuture<Boolean> claim(String name, Duration life) {
        String key = keyOf(name);
        return own.compareAndSet(key, null, "1", life)
                .thenCompose(first -> first && store.isShared()
                        ? store.ask(shared -> shared.compareAndSet(key, null, "1", life))
                                .thenApply(answer -> answer.orElse(true))
                        : completedFuture(first));
    }

    private <T> CompletableFuture<T> ask(Function<SharedStore, CompletableFuture<T>> call) {
        return store.isShared()
                ? store.ask(call)
                        .thenCompose(answer ->
                                answer.map(CompletableFuture::completedFuture).orElseGet(() -> call.apply(own)))
                : call.apply(own);
    }

    private String keyOf(String name) {
        return prefix + Sha256.hex(name);
    }
}
