package org.qelos4j.spi;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.AccessRefusedException;
import org.qelos4j.QelosContext;
import org.qelos4j.internal.current.Current;
import org.qelos4j.internal.role.Confirmable;
import org.qelos4j.internal.role.Roles;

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

    /**
     * Applies {@code @RequireUser} to a method that is no request handler, such as a service's.
     *
     * @param place names the method in an exception
     * @throws AccessRefusedException if the current request's caller does not meet a rule. {@link Exchange#replyTo} answers
     *     it as a guard would.
     * @throws IllegalStateException if this thread is serving no request
     */
    public static void require(List<AccessRule> rules, String place) {
        QelosContext context = QelosContext.currentIfAny()
                .orElseThrow(
                        () -> new IllegalStateException(
                                place + " has @RequireUser, but was called outside a request."
                                        + " To call it on another thread for a request's user, pass the task through context.wrap(task)."));
        for (AccessRule rule : rules) {
            if (rule.dependsOnWorkspace() && context instanceof Confirmable real) {
                real.confirm();
            }
            Roles.check(context.identity(), rule.roles(), rule.workspaceRoles(), rule.workspace())
                    .ifPresent(lack -> {
                        String what = lack.name().toLowerCase(Locale.ROOT);
                        throw new AccessRefusedException(
                                place + " requires a " + what + " that this request does not have",
                                lack == Roles.Lack.ROLE);
                    });
        }
        if (!rules.isEmpty()) {
            // This is how the request learns that its reply is guarded.
            context.requireUser();
        }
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
