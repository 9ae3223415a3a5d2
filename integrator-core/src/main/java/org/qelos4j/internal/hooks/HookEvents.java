package org.qelos4j.internal.hooks;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.HookHandler;
import org.qelos4j.internal.config.HookSettings;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.session.IdentityServices;
import org.qelos4j.internal.store.Section;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.model.PlatformEvent;

/** Acts on each of Qelos's events once: first on what it means for identities, and then through the app's handlers. */
public final class HookEvents {
    private static final Duration REMEMBERED = Duration.ofDays(1);
    private static final int MOST_AT_ONCE = 32;

    private final List<Iterable<? extends HookHandler>> handlers;
    private final IdentityServices services;
    private final String app;
    private final Section seen;
    private final CallLimiter limiter;

    public HookEvents(
            HookSettings settings,
            List<Iterable<? extends HookHandler>> handlers,
            IdentityServices services,
            Store store,
            Transport transport) {
        this.handlers = handlers;
        this.services = services;
        this.app = settings.fingerprint();
        this.seen = store.section("hook");
        this.limiter = transport.newLimiter(MOST_AT_ONCE);
    }

    CompletableFuture<Boolean> handleOnce(PlatformEvent event, ParsedRequest request) {
        return request.resume(seen.claim(app + event.id(), REMEMBERED)).thenCompose(first -> {
            if (!first) {
                return completedFuture(false);
            }
            updateIdentities(event);
            Callable<Boolean> work = () -> runHandlers(event);
            // Qelos never sends it again, so it waits for its turn however long that takes.
            return request.resume(
                    request.mayBlock() ? CallLimiter.here(work) : limiter.submit(Deadline.after(REMEMBERED), work));
        });
    }

    /** The source is compared exactly, since a plugin's user can send events too, under the prefix "plugin:". */
    private void updateIdentities(PlatformEvent event) {
        if (!event.source().equals("auth")) {
            return;
        }
        switch (event.kind() + "/" + event.name()) {
            case "users/user-removed" -> event.user().ifPresent(services.signOuts()::addEverywhere);
            case "users/user-updated" ->
                services.evictions().evict(event.user().stream().toList());
            case "workspaces/workspace-deleted" -> {
                if (event.metadata().get("_id") instanceof String workspace) {
                    services.evictions().evict(List.of(workspace));
                }
            }
            default -> {}
        }
    }

    private boolean runHandlers(PlatformEvent event) {
        for (Iterable<? extends HookHandler> some : handlers) {
            try {
                some.forEach(handler -> run(handler, event));
            } catch (RuntimeException noBean) {
                logFailure(event, noBean);
            }
        }
        return true;
    }

    private static void run(HookHandler handler, PlatformEvent event) {
        try {
            handler.onEvent(event);
        } catch (Exception | LinkageError | AssertionError e) {
            logFailure(event, e);
        }
    }

    private static void logFailure(PlatformEvent event, Throwable cause) {
        QuietLog.LOGGER.log(
                Level.ERROR,
                "A hook handler failed on the event " + Percent.encode(event.id())
                        + ", which Qelos will not send again",
                cause);
    }
}
