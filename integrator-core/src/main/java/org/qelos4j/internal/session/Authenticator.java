package org.qelos4j.internal.session;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.qelos4j.internal.event.QuietLog.LOGGER;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosEvent;
import org.qelos4j.WorkspaceResolver;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.identity.Credential;
import org.qelos4j.internal.identity.RefreshResult;
import org.qelos4j.internal.identity.Verdict;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/** Tries a request's credentials in order until Qelos accepts one, all within one deadline. */
public final class Authenticator {
    private static final CompletableFuture<QelosIdentity> ANONYMOUS = completedFuture(QelosIdentity.anonymous());
    private static final Verdict NOT_REFRESHED =
            Verdict.rejected("there is only a refresh token, and api-token is set or the response is committed");

    private final IdentityServices services;
    private final @Nullable WorkspaceResolver resolver;

    private final QuietLog outages;
    private final QuietLog strayWorkspaces;

    public Authenticator(IdentityServices services, @Nullable WorkspaceResolver resolver) {
        this.services = services;
        this.resolver = resolver;
        this.outages = new QuietLog(services.clock);
        this.strayWorkspaces = new QuietLog(services.clock);
    }

    /** Leaves the session acting with the accepted credential, or with none. */
    public CompletableFuture<QelosIdentity> identify(ParsedRequest request, RequestSession session) {
        boolean configured = services.settings.upstream().target() != null;
        if (!configured || session.presented().isEmpty()) {
            explainAnonymous(request, configured ? "it has no credential" : "qelos.app-url is not set");
            return ANONYMOUS;
        }
        if (session.isIdentified()) {
            return completedFuture(session.identity());
        }
        List<Credential> direct = session.presented().direct();
        Verdict cached = direct.isEmpty() || resolver != null ? null : services.lookups.cached(direct.get(0));
        if (cached != null && !cached.isRejected()) {
            // Most requests end here, with no deadline and nothing to wait for.
            session.use(direct.get(0), null);
            session.take(cached.cookies());
            return completedFuture(conclude(request, session, cached));
        }
        return tryFrom(0, request, session, deadline()).thenApply(verdict -> conclude(request, session, verdict));
    }

    /** Who the session acts as after a sign-in or a change of workspace. */
    public CompletableFuture<QelosIdentity> identifyAgain(ParsedRequest request, RequestSession session) {
        Credential current = session.current();
        return current == null
                ? ANONYMOUS
                : look(request, session, current, null, deadline())
                        .thenApply(verdict -> conclude(request, session, verdict));
    }

    public static void explainAnonymous(ParsedRequest request, String reason) {
        if (LOGGER.isLoggable(Level.DEBUG)) {
            LOGGER.log(Level.DEBUG, request + " is anonymous: " + reason);
        }
    }

    private Deadline deadline() {
        return Deadline.after(services.settings.identity().timeout());
    }

    private CompletableFuture<Verdict> tryFrom(
            int index, ParsedRequest request, RequestSession session, Deadline deadline) {
        List<Credential> direct = session.presented().direct();
        if (index == direct.size()) {
            return tryPair(request, session, deadline);
        }
        CompletableFuture<Verdict> attempt = look(request, session, direct.get(index), null, deadline);
        if (index + 1 == direct.size() && !session.presented().hasPair()) {
            return attempt;
        }
        return attempt.thenCompose(
                verdict -> verdict.isRejected() ? tryFrom(index + 1, request, session, deadline) : attempt);
    }

    private CompletableFuture<Verdict> tryPair(ParsedRequest request, RequestSession session, Deadline deadline) {
        Credential access = session.presented().access();
        Credential refresh = session.presented().refresh();
        if (refresh == null || !session.mayRefresh()) {
            return access == null ? completedFuture(NOT_REFRESHED) : look(request, session, access, refresh, deadline);
        }
        if (access == null) {
            return refresh(request, session, refresh, deadline, deadline);
        }
        if (!session.isDue(access)) {
            return look(request, session, access, refresh, deadline)
                    .thenCompose(verdict -> verdict.isRejected()
                            ? refresh(request, session, refresh, deadline, deadline)
                            : completedFuture(verdict));
        }
        // A token that has not expired yet is the fallback if the refresh fails, so the refresh gets half the time.
        boolean expired = access.expiryMillis() <= services.clock.millis();
        return refresh(request, session, refresh, expired ? deadline : deadline.halfway(), deadline)
                .thenCompose(refreshed -> session.tokens().isPresent() || (expired && !refreshed.isRejected())
                        ? completedFuture(refreshed)
                        : look(request, session, access, refresh, deadline)
                                .thenApply(verdict -> verdict.isRejected() ? refreshed : verdict));
    }

    private CompletableFuture<Verdict> refresh(
            ParsedRequest request,
            RequestSession session,
            Credential token,
            Deadline refreshDeadline,
            Deadline deadline) {
        session.use(null, null);
        return request.resume(session.spend(token, refreshDeadline)).thenCompose(refresh -> {
            if (refresh instanceof RefreshResult.Granted granted) {
                Credential access = session.refreshed(session.presented().access(), token, granted);
                return look(
                        request,
                        session,
                        access,
                        Credential.bearer(granted.tokens().refreshToken()),
                        deadline);
            }
            return completedFuture(((RefreshResult.Failed) refresh).verdict());
        });
    }

    private CompletableFuture<Verdict> look(
            ParsedRequest request,
            RequestSession session,
            Credential credential,
            @Nullable Credential refresh,
            Deadline deadline) {
        session.use(credential, refresh);
        Verdict cached = services.lookups.cached(credential);
        if (cached != null) {
            session.take(cached.cookies());
            return completedFuture(cached);
        }
        // A socket goes on to carry writes.
        boolean mayGoAhead = request.isRead() && !request.isHandshake();
        return request.resume(services.lookups.find(credential, request, deadline, mayGoAhead))
                .thenApply(verdict -> {
                    session.take(verdict.cookies());
                    return verdict;
                });
    }

    private QelosIdentity conclude(ParsedRequest request, RequestSession session, Verdict verdict) {
        if (verdict.exceeded() != null) {
            throw verdict.exceeded();
        }
        if (verdict.fresh() != null) {
            var unused = verdict.fresh().thenAccept(this::warnOfOutage);
        }
        QelosIdentity identity = adopt(request, session, verdict);
        QelosUser user = identity.user().orElse(null);
        if (user != null) {
            request.report(QelosEvent.Type.AUTHENTICATED, user.id(), null, verdict.cached());
        } else {
            explainAnonymous(request, verdict.reason());
            request.report(
                    verdict.isRejected() ? QelosEvent.Type.REJECTED : QelosEvent.Type.UNAVAILABLE,
                    null,
                    verdict.reason(),
                    verdict.cached());
            warnOfOutage(verdict);
        }
        return identity;
    }

    /** Makes the verdict the session's identity. */
    QelosIdentity adopt(ParsedRequest request, RequestSession session, Verdict verdict) {
        QelosIdentity identity = verdict.identity();
        QelosUser user = identity.user().orElse(null);
        if (user == null) {
            session.use(null, null);
        } else if (resolver != null) {
            identity = withResolvedWorkspace(resolver, request, user, identity.workspaces());
        }
        session.identify(identity, verdict.fresh());
        return identity;
    }

    private void warnOfOutage(Verdict verdict) {
        if (verdict.isUnavailable()) {
            String qelos = "Qelos at " + services.settings.upstream().target();
            outages.log(Level.WARNING, qelos + " is unavailable: " + verdict.reason(), null);
        }
    }

    private QelosIdentity withResolvedWorkspace(
            WorkspaceResolver picker, ParsedRequest request, QelosUser user, List<Workspace> workspaces) {
        Optional<Workspace> picked = picker.resolve(request, user, workspaces);
        // The list's own entry is used, so that a resolver cannot make up roles either.
        Optional<Workspace> own = picked.flatMap(wanted -> workspaces.stream()
                .filter(workspace -> workspace.id().equals(wanted.id()))
                .findFirst());
        if (picked.isPresent() && own.isEmpty()) {
            strayWorkspaces.log(
                    Level.WARNING, "The workspace resolver picked one that is not the user's, so none is active", null);
        }
        return QelosIdentity.authenticated(user, own.orElse(null), workspaces);
    }
}
