package org.qelos4j.internal.client;

import java.util.function.Consumer;
import org.qelos4j.internal.transport.Deadline;

/** Blocking work whose arguments have been checked and copied, so that it can run on any thread. */
@FunctionalInterface
public interface Operation<R> {
    R run(Deadline deadline);

    @SuppressWarnings("NullAway") // null is the only Void
    static Operation<Void> of(Consumer<Deadline> work) {
        return deadline -> {
            work.accept(deadline);
            return null;
        };
    }
}
