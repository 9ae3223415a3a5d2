package org.qelos4j.micronaut.internal;

import io.netty.util.internal.ThreadExecutorMap;
import org.qelos4j.spi.EventLoop;
import reactor.core.scheduler.Schedulers;

/** Netty's event loops, and the threads that Reactor forbids to block. */
final class NonBlockingThreads implements EventLoop {
    @Override
    public boolean isCurrentThread() {
        return Schedulers.isInNonBlockingThread() || ThreadExecutorMap.currentExecutor() != null;
    }

    @Override
    public String advice() {
        return "annotate the method with @ExecuteOn(TaskExecutors.BLOCKING)";
    }
}
