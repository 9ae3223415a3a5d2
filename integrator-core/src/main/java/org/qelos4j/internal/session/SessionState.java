package org.qelos4j.internal.session;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.cookie.SetCookie;
import org.qelos4j.internal.identity.Credential;
import org.qelos4j.internal.identity.Verdict;
import org.qelos4j.model.QelosIdentity;

/**
 * What one request acts with at one moment.
 *
 * @param refreshToken set while the credential is the access token of a pair
 * @param fresh set while the identity is past the TTL: the lookup that will confirm it
 * @param oversized the last session cookie that Qelos set, if it was too large to pass on
 * @param workspaceChanged whether a sign-in or an activation has outdated the identity's workspace
 */
record SessionState(
        @Nullable Credential credential,
        @Nullable Credential refreshToken,
        QelosIdentity identity,
        @Nullable CompletableFuture<Verdict> fresh,
        @Nullable SetCookie oversized,
        Phase phase,
        boolean refreshTried,
        boolean workspaceChanged) {
    static final SessionState START =
            new SessionState(null, null, QelosIdentity.anonymous(), null, null, Phase.AS_IT_CAME, false, false);

    /** What the request itself last did. */
    enum Phase {
        AS_IT_CAME,
        IDENTIFIED,
        SIGNED_IN,
        SIGNED_OUT
    }

    SessionState using(@Nullable Credential next, @Nullable Credential nextRefresh) {
        return new SessionState(next, nextRefresh, identity, fresh, oversized, phase, refreshTried, workspaceChanged);
    }

    SessionState identifiedAs(QelosIdentity resolved, @Nullable CompletableFuture<Verdict> confirming) {
        Phase next = phase == Phase.AS_IT_CAME ? Phase.IDENTIFIED : phase;
        return new SessionState(
                credential, refreshToken, resolved, confirming, oversized, next, refreshTried, workspaceChanged);
    }

    SessionState withOversized(@Nullable SetCookie cookie) {
        return new SessionState(
                credential, refreshToken, identity, fresh, cookie, phase, refreshTried, workspaceChanged);
    }

    SessionState afterTryingRefresh() {
        return new SessionState(credential, refreshToken, identity, fresh, oversized, phase, true, workspaceChanged);
    }

    SessionState afterActivation() {
        return new SessionState(credential, refreshToken, identity, fresh, oversized, phase, refreshTried, true);
    }

    SessionState signedIn(Credential next, @Nullable Credential nextRefresh) {
        return new SessionState(next, nextRefresh, identity, null, oversized, Phase.SIGNED_IN, refreshTried, true);
    }

    SessionState signedOut() {
        return new SessionState(
                null, null, identity, null, oversized, Phase.SIGNED_OUT, refreshTried, workspaceChanged);
    }

    /** The session that a new cookie makes. It keeps the other session cookies that are in use, if any. */
    Credential sessionWith(String name, String value) {
        return credential != null && usesSession()
                ? credential.withCookie(name, value)
                : Credential.session(name, value);
    }

    boolean usesSession() {
        return credential != null && credential.kind() == Credential.Kind.SESSION;
    }
}
