package org.qelos4j.spi;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.internal.current.Current;

/** Makes {@link QelosContext#current()} work. */
public final class CurrentContext {
    private CurrentContext() {}

    /**
     * A context to inject into singletons, which delegates each call to {@link QelosContext#current()}. Unlike a
     * request-scoped bean, it also works in a wrapped task that outlives the dispatch.
     */
    public static QelosContext proxy() {
        return new CurrentContextProxy();
    }

    /** Binds a context to this thread and returns the one that was bound, to be swapped back in a {@code finally}. */
    public static @Nullable QelosContext swap(@Nullable QelosContext context) {
        return (QelosContext) Current.swap(context);
    }

    /**
     * Adds a place to look when the thread has none bound, for a framework that tracks the current request itself.
     *
     * @return removes the source again
     */
    public static Runnable addSource(Supplier<@Nullable QelosContext> source) {
        return Current.addSource(source);
    }
}
