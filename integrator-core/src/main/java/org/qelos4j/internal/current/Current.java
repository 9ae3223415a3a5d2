package org.qelos4j.internal.current;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the current context, as an Object to avoid a package cycle with QelosContext. */
public final class Current {
    // The value sits in a one-element array, so that swapping it takes one thread-local lookup. The array is a JDK
    // type, so a pooled thread does not keep a redeployed app's class loader alive.
    private static final ThreadLocal<@Nullable Object[]> BOUND = ThreadLocal.withInitial(() -> new Object[1]);
    private static final List<Supplier<? extends @Nullable Object>> SOURCES = new CopyOnWriteArrayList<>();

    private Current() {}

    public static @Nullable Object get() {
        Object bound = BOUND.get()[0];
        if (bound != null) {
            return bound;
        }
        for (Supplier<? extends @Nullable Object> source : SOURCES) {
            Object found = source.get();
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    public static @Nullable Object swap(@Nullable Object context) {
        @Nullable Object[] slot = BOUND.get();
        Object previous = slot[0];
        slot[0] = context;
        return previous;
    }

    public static Runnable addSource(Supplier<? extends @Nullable Object> source) {
        SOURCES.add(source);
        return () -> SOURCES.remove(source);
    }
}
