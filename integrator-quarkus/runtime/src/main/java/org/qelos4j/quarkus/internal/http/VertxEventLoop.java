package org.qelos4j.quarkus.internal.http;

import io.vertx.core.Context;
import org.qelos4j.spi.EventLoop;

/** Tells the SDK which threads must not block. */
public final class VertxEventLoop implements EventLoop {
    @Override
    public boolean isCurrentThread() {
        return Context.isOnEventLoopThread();
    }

    @Override
    public String advice() {
        return "annotate the method with @Blocking or @RunOnVirtualThread";
    }
}
