package org.qelos4j.internal.pipeline;

import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.HookHandler;
import org.qelos4j.QelosListener;
import org.qelos4j.TokenRefreshHandler;
import org.qelos4j.WorkspaceResolver;
import org.qelos4j.spi.EventLoop;
import org.qelos4j.spi.SharedStore;

/** What the app and its adapter plug in. */
public record Extensions(
        @Nullable WorkspaceResolver workspaceResolver,
        TokenRefreshHandler refreshHandler,
        List<QelosListener> listeners,
        List<Iterable<? extends HookHandler>> hookHandlers,
        Clock clock,
        @Nullable EventLoop eventLoop,
        @Nullable SharedStore store) {}
