package org.qelos4j.internal.session;

import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosEvent;
import org.qelos4j.internal.cookie.SetCookie;
import org.qelos4j.internal.identity.Credential;
import org.qelos4j.internal.identity.Credentials;
import org.qelos4j.internal.identity.Refresh;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.request.Visit;
import org.qelos4j.internal.sdk.Session;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;
import org.qelos4j.model.Workspace;
import org.qelos4j.spi.ResponseHeaders;

/** The credential that one request acts with, as rotations, refreshes, sign-ins and logouts change it. */
public final class RequestSession implements Session {
    private static final long REFRESH_AHEAD_MILLIS = 60_000;

    private final Sessions shared;
    private final Visit visit;
    private final Credentials presented;
    private final BrowserCookies cookies;

    private volatile @Nullable Credential credential;
    /** Set while the request acts with a token pair. */
    private volatile @Nullable Credential refreshToken;
    /** The last session cookie that Qelos set. */
    private volatile @Nullable Credential issued;

    private volatile QelosIdentity identity = QelosIdentity.anonymous();
    private volatile boolean workspaceChanged;
    private volatile boolean refreshTried;
    private volatile boolean signedOut;
    private volatile boolean signedIn;

    RequestSession(Sessions shared, Visit visit, Credentials presented) {
        this.shared = shared;
        this.visit = visit;
        this.presented = presented;
        this.cookies = new BrowserCookies(shared, visit);
    }

    public Visit visit() {
        return visit;
    }

    public Credentials presented() {
        return presented;
    }

    public BrowserCookies cookies() {
        return cookies;
    }

    /** No cookie that renews a credential goes out once another request has signed that credential out. */
    public void writeCookies(ResponseHeaders response) {
        if (!cookies.isEmpty()) {
            boolean ended = shared.signOuts.has(presented.session()) || shared.signOuts.has(presented.refresh());
            cookies.writeTo(response, ended && !signedIn);
        }
    }

    public QelosIdentity identity() {
        return identity;
    }

    public Optional<TokenPair> tokens() {
        Credential access = credential;
        Credential refresh = refreshToken;
        return access == null || refresh == null
                ? Optional.empty()
                : Optional.of(TokenPair.of(access.text(), refresh.text()));
    }

    /** Acts with the first credential that can be sent, for a call that Qelos will judge by itself. */
    public void useUnchecked() {
        credential = presented.direct().stream()
                .filter(Credential::isLegal)
                .findFirst()
                .orElse(null);
    }

    /** The header of the credential in use, or none. */
    public Map<String, String> credentialHeader() {
        Credential current = credential;
        return current == null || !current.isLegal() ? Map.of() : current.header();
    }

    @Nullable
    Credential current() {
        return credential;
    }

    void use(@Nullable Credential accepted, @Nullable Credential refresh) {
        credential = accepted;
        refreshToken = refresh;
    }

    void identify(QelosIdentity resolved) {
        identity = resolved;
    }

    boolean mayRefresh() {
        return shared.settings.upstream().apiToken() == null && !visit.request().responseCommitted();
    }

    boolean isDue(Credential access) {
        return access.expiryMillis() <= shared.clock.millis() + REFRESH_AHEAD_MILLIS;
    }

    CompletableFuture<Refresh> spend(Credential refresh, Deadline deadline) {
        refreshTried = true;
        return shared.refreshes.spend(refresh, visit.tracing(), deadline);
    }

    /** Takes on a new pair, and returns its access token. */
    Credential refreshed(@Nullable Credential oldAccess, Credential spent, Refresh.Granted granted) {
        TokenPair tokens = granted.tokens();
        Credential access = Credential.bearer(tokens.accessToken());
        use(access, Credential.bearer(tokens.refreshToken()));
        take(granted.cookies());
        TokenPair previous = TokenPair.of(oldAccess == null ? "" : oldAccess.text(), spent.text());
        shared.refreshHandler.onRefresh(new RefreshNotice(visit, previous, tokens, cookies));
        visit.report(QelosEvent.Type.REFRESHED, access.subject().orElse(null), null, false);
        return access;
    }

    @Override
    public Map<String, String> credential(Deadline deadline) {
        Credential access = credential;
        Credential refresh = refreshToken;
        // Only a handler that has run for a long time gets here with a token that is due.
        if (access != null && refresh != null && !refreshTried && isDue(access) && mayRefresh()) {
            if (spend(refresh, deadline.halfway()).join() instanceof Refresh.Granted granted) {
                refreshed(access, refresh, granted);
            }
        }
        return credentialHeader();
    }

    @Override
    public Map<String, String> tracing() {
        return visit.tracing();
    }

    @Override
    public void received(HttpHeaders headers) {
        take(headers.allValues("Set-Cookie"));
    }

    void take(List<String> setCookies) {
        for (int i = 0; i < setCookies.size(); i++) {
            SetCookie.parse(setCookies.get(i)).ifPresent(this::take);
        }
    }

    private synchronized void take(SetCookie cookie) {
        if (!cookie.isRemoval() && shared.settings.cookieNames().isSession(cookie.name())) {
            Credential current = credential;
            Credential known = current != null && current.kind() == Credential.Kind.SESSION ? current : issued;
            issued = known == null
                    ? Credential.session(cookie.name(), cookie.value())
                    : known.withCookie(cookie.name(), cookie.value());
            if (current != null && current.kind() == Credential.Kind.SESSION) {
                credential = issued;
            }
        }
        cookies.add(cookie);
    }

    @Override
    public void called(Call call, int status) {
        if (call.isRead()) {
            return;
        }
        shared.evictions.after(call, status, userId());
        if (call.method().equals("POST") && ApiPath.isLogout(call.path())) {
            signedOut();
        } else if (status == 200 && ApiPath.isActivation(call.path())) {
            workspaceChanged = true;
        }
    }

    @Override
    public boolean wasJustAccepted() {
        return identity.user().isPresent();
    }

    @Override
    public boolean actsInAnotherWorkspace() {
        // With no workspace in the token, workspace-scoped calls get WORKSPACE_REQUIRED, unless they are an admin's.
        Optional<String> tokens = identity.user().flatMap(QelosUser::tokenWorkspaceId);
        return !workspaceChanged
                && (tokens.isPresent()
                        || identity.user().filter(user -> user.hasRole("admin")).isPresent())
                && !tokens.equals(identity.workspace().map(Workspace::id));
    }

    @Override
    public void signedInWithCookie() {
        Credential session = issued;
        if (session != null) {
            // Left behind, the pair would take over as whoever it belongs to when the session ends.
            if (presented.hasPair()) {
                cookies.removePair();
            }
            signedIn(session, null);
        }
    }

    @Override
    public void signedIn(TokenPair tokens) {
        // Left behind, the session would win over the pair.
        cookies.removeSession(presented.sessionCookies());
        cookies.addPair(tokens);
        signedIn(Credential.bearer(tokens.accessToken()), Credential.bearer(tokens.refreshToken()));
    }

    private void signedIn(Credential access, @Nullable Credential refresh) {
        use(access, refresh);
        workspaceChanged = true;
        signedOut = false;
        signedIn = true;
        visit.report(QelosEvent.Type.SIGNED_IN, access.subject().orElse(null), null, false);
    }

    @Override
    public void signedOut() {
        if (signedOut) {
            return;
        }
        signedOut = true;
        String userId = userId();
        // The event must not name whoever an unchecked token claims to be.
        Optional<QelosUser> known = identity.user()
                .or(() -> Optional.ofNullable(credential)
                        .or(() -> Optional.ofNullable(presented.access()))
                        .flatMap(shared.lookups::lastKnownUser));
        if (userId != null) {
            shared.evictions.evict(userId);
        }
        shared.signOuts.add(presented.session());
        Optional.ofNullable(presented.refresh()).ifPresent(shared.refreshes::signOut);
        Optional.ofNullable(refreshToken).ifPresent(shared.refreshes::signOut);
        use(null, null);
        cookies.removeSession(presented.sessionCookies());
        cookies.removePair();
        visit.report(QelosEvent.Type.SIGNED_OUT, known.map(QelosUser::id).orElse(null), null, false);
    }

    /** Good enough to evict by: where no lookup was made, it is only what the token claims. */
    private @Nullable String userId() {
        Optional<String> claimed = Optional.ofNullable(credential)
                .or(() -> Optional.ofNullable(presented.access()))
                .flatMap(Credential::subject);
        Optional<String> resolved = identity.user().map(QelosUser::id);
        return (workspaceChanged ? claimed.or(() -> resolved) : resolved.or(() -> claimed)).orElse(null);
    }
}
