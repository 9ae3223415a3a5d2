package org.qelos4j.spi;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.qelos4j.QelosContext;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.TokenPair;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;

/** Stands for the context of the calling thread's request. */
final class CurrentContextProxy implements QelosContext {
    @Override
    public QelosIdentity identity() {
        return QelosContext.current().identity();
    }

    @Override
    public Workspace requireWorkspace() {
        return QelosContext.current().requireWorkspace();
    }

    @Override
    public QelosSdk sdk() {
        return QelosContext.current().sdk();
    }

    @Override
    public Optional<TokenPair> tokens() {
        return QelosContext.current().tokens();
    }

    @Override
    public Runnable wrap(Runnable task) {
        return QelosContext.current().wrap(task);
    }

    @Override
    public <T> Callable<T> wrap(Callable<T> task) {
        return QelosContext.current().wrap(task);
    }

    @Override
    public String toString() {
        return "The current request's QelosContext";
    }
}
