package org.qelos4j.internal.session;

import java.lang.System.Logger.Level;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosEvent;
import org.qelos4j.internal.client.CredentialSource;
import org.qelos4j.internal.cookie.SetCookie;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.identity.Credential;
import org.qelos4j.internal.identity.PresentedCredentials;
import org.qelos4j.internal.identity.RefreshResult;
import org.qelos4j.internal.identity.Verdict;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.session.SessionState.Phase;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.spi.ResponseHeaders;

/** The credential that one request acts with, as rotations, refreshes, sign-ins and logouts change it. */
public final class RequestSession implements CredentialSource {
    private static final long REFRESH_AHEAD_MILLIS = 60_000;

    private final IdentityServices services;
    private final ParsedRequest request;
    private final PresentedCredentials presented;
    private final BrowserCookies cookies;

    private volatile SessionState state = SessionState.START;

    RequestSession(IdentityServices services, ParsedRequest request, PresentedCredentials presented) {
        this.services = services;
        this.request = request;
        this.presented = presented;
        this.cookies = new BrowserCookies(services, request, presented);
    }

    /** Returns the state before the change. */
    private synchronized SessionState change(UnaryOperator<SessionState> transition) {
        SessionState before = state;
        state = transition.apply(before);
        return before;
    }

    public PresentedCredentials presented() {
        return presented;
    }

    public BrowserCookies cookies() {
        return cookies;
    }

    /** Leaves out the cookies that would renew a credential, if another request has signed it out meanwhile. */
    public void writeCookies(ResponseHeaders response) {
        if (!cookies.isEmpty()) {
            boolean ended = services.signOuts.has(presented.session()) || services.signOuts.has(presented.refresh());
            cookies.writeTo(response, ended && state.phase() != Phase.SIGNED_IN);
        }
    }

    public QelosIdentity identity() {
        return state.identity();
    }

    public boolean signedInByBearerHeader() {
        SessionState now = state;
        Credential used = now.credential();
        return used != null
                && used.kind() == Credential.Kind.BEARER
                && presented.direct().contains(used)
                && now.identity().user().isPresent();
    }

    public Optional<TokenPair> tokens() {
        SessionState now = state;
        Credential access = now.credential();
        Credential refresh = now.refreshToken();
        return access == null || refresh == null
                ? Optional.empty()
                : Optional.of(TokenPair.of(access.text(), refresh.text()));
    }

    /** Acts with the first credential that can be sent and is not signed out, for a call that Qelos will judge by itself. */
    public void useUnchecked() {
        use(
                presented.direct().stream()
                        .filter(each -> each.isLegal() && !services.signOuts.has(each))
                        .findFirst()
                        .orElse(null),
                null);
        take(services.lookups.takeRotation(current()));
    }

    /** For a refresh token that comes as a parameter, to be exchanged for a session. */
    public boolean isSignedOut(String token) {
        return services.signOuts.has(Credential.bearer(token));
    }

    /** The header of the credential in use, or none. */
    public Map<String, String> credentialHeader() {
        Credential current = current();
        return current == null || !current.isLegal() ? Map.of() : current.header();
    }

    @Nullable
    Credential current() {
        return state.credential();
    }

    synchronized void use(@Nullable Credential accepted, @Nullable Credential refresh) {
        state = state.using(accepted, refresh);
    }

    synchronized void identify(QelosIdentity resolved, @Nullable CompletableFuture<Verdict> fresh) {
        state = state.identifiedAs(resolved, fresh);
    }

    boolean isIdentified() {
        return state.phase() == Phase.IDENTIFIED;
    }

    /** Null unless the identity is past the TTL. */
    public @Nullable CompletableFuture<Verdict> awaitedVerdict() {
        return state.fresh();
    }

    boolean mayRefresh() {
        return services.settings.upstream().apiToken() == null
                && !request.inbound().responseCommitted();
    }

    boolean isDue(Credential access) {
        return access.expiryMillis() <= services.clock.millis() + REFRESH_AHEAD_MILLIS;
    }

    CompletableFuture<RefreshResult> spend(Credential refresh, Deadline deadline) {
        change(SessionState::afterTryingRefresh);
        return services.refreshes.spend(refresh, request, deadline);
    }

    /** Takes on a new pair, and returns its access token. */
    Credential refreshed(@Nullable Credential oldAccess, Credential spent, RefreshResult.Granted granted) {
        TokenPair tokens = granted.tokens();
        Credential access = Credential.bearer(tokens.accessToken());
        use(access, Credential.bearer(tokens.refreshToken()));
        take(granted.cookies());
        TokenPair previous = TokenPair.of(oldAccess == null ? "" : oldAccess.text(), spent.text());
        services.refreshHandler.onRefresh(new RefreshNotice(request, previous, tokens, cookies));
        request.report(QelosEvent.Type.REFRESHED, access.subject().orElse(null), null, false);
        return access;
    }

    @Override
    public Map<String, String> credential(Deadline deadline) {
        SessionState now = state;
        Credential access = now.credential();
        Credential refresh = now.refreshToken();
        // Only a handler that has run for a long time gets here with a token that is due.
        if (access != null && refresh != null && !now.refreshTried() && isDue(access) && mayRefresh()) {
            if (spend(refresh, deadline.halfway()).join() instanceof RefreshResult.Granted granted) {
                refreshed(access, refresh, granted);
            }
        }
        return credentialHeader();
    }

    @Override
    public Map<String, String> tracing() {
        return request.tracing();
    }

    @Override
    public void received(Call sent, UpstreamResponse<?> response) {
        take(response.headers().allValues("Set-Cookie"));
    }

    /** Passes cookies on to the browser, and follows a rotation. Returns the new session among them, if any. */
    @Nullable
    Credential take(List<String> setCookies) {
        Credential issued = null;
        for (int i = 0; i < setCookies.size(); i++) {
            String header = setCookies.get(i);
            issued = SetCookie.parse(header).map(this::take).orElse(issued);
        }
        return issued;
    }

    private synchronized @Nullable Credential take(SetCookie cookie) {
        if (cookie.isRemoval() || !services.settings.cookieNames().isSession(cookie.name())) {
            cookies.add(cookie);
            return null;
        }
        boolean fits = cookie.size() <= SetCookie.MAX_SIZE;
        state = state.withOversized(fits ? null : cookie);
        if (!fits) {
            // The browser keeps the session that it has, which Qelos still accepts.
            QuietLog.LOGGER.log(Level.WARNING, request + ": " + BrowserCookies.tooLarge(cookie));
            return null;
        }
        cookies.add(cookie);
        Credential issued = state.sessionWith(cookie.name(), cookie.value());
        if (state.usesSession()) {
            use(issued, null);
        }
        return issued;
    }

    @Override
    public void called(Call call, int status) {
        if (call.isRead()) {
            return;
        }
        services.evictions.after(call, status, userId(state));
        if (call.method().equals("POST") && ApiPath.isLogout(call.path())) {
            signedOut(status);
        } else if (status == 200 && ApiPath.isActivation(call.path())) {
            requireSessionToFit();
            change(SessionState::afterActivation);
        }
    }

    /** A sign-in or a change of workspace must not look like a success if no browser could keep it. */
    private void requireSessionToFit() {
        SetCookie cookie = state.oversized();
        if (cookie != null) {
            throw new QelosException(0, Problem.SESSION_TOO_LARGE.name(), BrowserCookies.tooLarge(cookie), null);
        }
    }

    @Override
    public boolean wasJustAccepted() {
        return identity().user().isPresent() && awaitedVerdict() == null;
    }

    @Override
    public boolean actsInAnotherWorkspace() {
        // A token with no workspace is a mismatch only for an admin. Anyone else gets WORKSPACE_REQUIRED.
        QelosIdentity identity = identity();
        Optional<String> tokens = identity.user().flatMap(QelosUser::tokenWorkspaceId);
        return !state.workspaceChanged()
                && (tokens.isPresent()
                        || identity.user().filter(user -> user.hasRole("admin")).isPresent())
                && !tokens.equals(identity.workspace().map(Workspace::id));
    }

    @Override
    public void signedInWithCookie(HttpHeaders headers) {
        Credential session = take(headers.allValues("Set-Cookie"));
        requireSessionToFit();
        if (session != null) {
            cookies.signedInWithSession();
            signedIn(session, null);
        }
    }

    @Override
    public void signedIn(TokenPair tokens) {
        cookies.signedInWithPair(tokens);
        signedIn(Credential.bearer(tokens.accessToken()), Credential.bearer(tokens.refreshToken()));
    }

    private void signedIn(Credential access, @Nullable Credential refresh) {
        change(before -> before.signedIn(access, refresh));
        Stream.of(access, refresh).filter(Objects::nonNull).forEach(services.signOuts::noteIssued);
        request.report(QelosEvent.Type.SIGNED_IN, access.subject().orElse(null), null, false);
    }

    @Override
    public void signedOut() {
        signedOut(0);
    }

    /** @param status how Qelos answered the logout, or 0 */
    private void signedOut(int status) {
        SessionState before = change(SessionState::signedOut);
        if (before.phase() == Phase.SIGNED_OUT) {
            return;
        }
        // The event must not name whoever an unchecked token claims to be.
        Optional<QelosUser> known =
                before.identity().user().or(() -> token(before).flatMap(services.lookups::lastKnownUser));
        services.logouts.end(
                request, presented, before, known.map(QelosUser::id).orElse(null), status);
        Optional.ofNullable(userId(before)).map(List::of).ifPresent(services.evictions::evict);
        cookies.signedOut();
        request.report(QelosEvent.Type.SIGNED_OUT, known.map(QelosUser::id).orElse(null), null, false);
    }

    /** For evictions only: without a lookup, this is just what the token claims. */
    private @Nullable String userId(SessionState at) {
        Optional<String> claimed = token(at).flatMap(Credential::subject);
        Optional<String> resolved = at.identity().user().map(QelosUser::id);
        return (at.workspaceChanged() ? claimed.or(() -> resolved) : resolved.or(() -> claimed)).orElse(null);
    }

    private Optional<Credential> token(SessionState at) {
        return Optional.ofNullable(at.credential() != null ? at.credential() : presented.access());
    }
}
