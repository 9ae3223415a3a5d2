package org.qelos4j;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.qelos4j.internal.current.Current;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;

/**
 * Who made a request, and an SDK that acts as them. It is the same type in every framework, and is thread-safe.
 *
 * <p>The identity is the one that the request arrived with. Signing in or activating a workspace through
 * {@link #sdk()} changes what that SDK acts as, and the identity of the next request.
 */
public interface QelosContext {
    /**
     * The context of the request that this thread is serving, for code that cannot have it injected.
     *
     * @throws IllegalStateException if there is none
     */
    static QelosContext current() {
        return currentIfAny()
                .orElseThrow(() -> new IllegalStateException("This thread is serving no request that Qelos's filter"
                        + " has seen. To use a context on another thread, pass the task through context.wrap(task)."));
    }

    /** As {@link #current()}, for code that also runs outside requests. */
    static Optional<QelosContext> currentIfAny() {
        return Optional.ofNullable((QelosContext) Current.get());
    }

    /** The status, user and workspaces, in a form that is safe to send to the browser. */
    QelosIdentity identity();

    /** An SDK that acts as the caller, or as {@code qelos.api-token} where that is set. */
    QelosSdk sdk();

    /** The current pair, after any refresh, if the caller is signed in with token-pair cookies. */
    Optional<TokenPair> tokens();

    default AuthStatus status() {
        return identity().status();
    }

    default Optional<QelosUser> user() {
        return identity().user();
    }

    /** The active workspace. */
    default Optional<Workspace> workspace() {
        return identity().workspace();
    }

    /** The user's workspaces. Empty if Qelos could not list them. */
    default List<Workspace> workspaces() {
        return identity().workspaces();
    }

    /**
     * The user.
     *
     * @throws AccessRefusedException if there is none; left uncaught, it is answered as a guarded route would be
     */
    default QelosUser requireUser() {
        return user().orElseThrow(() -> new AccessRefusedException("This request has no Qelos user: " + status()));
    }

    /**
     * The active workspace.
     *
     * @throws AccessRefusedException if there is none; left uncaught, it is answered as a guarded route would be
     */
    default Workspace requireWorkspace() {
        requireUser();
        return workspace().orElseThrow(() -> new AccessRefusedException("This request has no active workspace"));
    }

    /** A task during which this is the {@link #current()} context, on whichever thread runs it. */
    default Runnable wrap(Runnable task) {
        return () -> {
            Object previous = Current.swap(this);
            try {
                task.run();
            } finally {
                Current.swap(previous);
            }
        };
    }

    /** As {@link #wrap(Runnable)}, for a task with a result. */
    default <T> Callable<T> wrap(Callable<T> task) {
        return () -> {
            Object previous = Current.swap(this);
            try {
                return task.call();
            } finally {
                Current.swap(previous);
            }
        };
    }
}
