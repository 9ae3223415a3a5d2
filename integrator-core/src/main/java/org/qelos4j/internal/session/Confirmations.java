package org.qelos4j.internal.session;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.lang.System.Logger.Level;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.identity.Verdict;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.spi.EventLoop;

/** Replaces an identity that is past the TTL with the fresh one, for a decision that must not rest on the grace. */
public final class Confirmations {
    public static final CompletableFuture<Boolean> CONFIRMED = completedFuture(true);

    private final IdentityServices services;
    private final Authenticator authenticator;
    private final @Nullable EventLoop eventLoop;
    private volatile boolean neededUpFront;

    public Confirmations(IdentityServices services, Authenticator authenticator, @Nullable EventLoop eventLoop) {
        this.services = services;
        this.authenticator = authenticator;
        this.eventLoop = eventLoop;
    }

    /** False if Qelos is unavailable, and the old identity stands. It completes on the request's executor. */
    public CompletableFuture<Boolean> confirm(ParsedRequest request, RequestSession session) {
        CompletableFuture<Verdict> fresh = session.awaitedVerdict();
        return fresh == null ? CONFIRMED : request.resume(fresh).thenApply(verdict -> adopt(request, session, verdict));
    }

    /** As {@link #confirm}, but it blocks. On an event loop it gives false instead. */
    public boolean confirmNow(ParsedRequest request, RequestSession session) {
        CompletableFuture<Verdict> fresh = session.awaitedVerdict();
        if (fresh == null) {
            return true;
        }
        if (!fresh.isDone() && eventLoop != null && eventLoop.isCurrentThread()) {
            noteNeedUpFront(request);
            return false;
        }
        return adopt(request, session, fresh.join());
    }

    /** Whether the app has a check that cannot wait, so that the pipeline has to wait for it. */
    public boolean isNeededUpFront() {
        return neededUpFront;
    }

    private synchronized void noteNeedUpFront(ParsedRequest request) {
        if (!neededUpFront) {
            neededUpFront = true;
            QuietLog.LOGGER.log(
                    Level.WARNING,
                    request
                            + " got 503, because it checks a workspace on an event loop, where it cannot wait for Qelos. From now on, qelos.cache.grace applies only in an outage. To keep it, put @RequireUser(workspace = true) on that request's handler too");
        }
    }

    private boolean adopt(ParsedRequest request, RequestSession session, Verdict verdict) {
        if (verdict.isUnavailable()) {
            return false;
        }
        session.take(services.lookups.takeRotation(session.current()));
        authenticator.adopt(request, session, verdict);
        return true;
    }
}
