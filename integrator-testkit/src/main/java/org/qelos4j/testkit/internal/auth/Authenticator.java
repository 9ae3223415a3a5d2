package org.qelos4j.testkit.internal.auth;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.ApiToken;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** Finds who a call comes from. Only the first kind of credential that is present counts, valid or not. */
public final class Authenticator {
    private final Tenant tenant;
    private final Tokens tokens;
    private final SessionCookie cookie;

    public Authenticator(Tenant tenant, Tokens tokens, SessionCookie cookie) {
        this.tenant = tenant;
        this.tokens = tokens;
        this.cookie = cookie;
    }

    public static @Nullable String bearer(Exchange exchange) {
        String header = exchange.header("Authorization");
        return header != null && header.regionMatches(true, 0, "Bearer ", 0, 7) ? header.substring(7) : null;
    }

    /** Also rotates a session that is due. */
    public @Nullable Caller identify(Exchange exchange) {
        Caller caller = byCredential(exchange);
        String other = exchange.header("x-impersonate-user");
        if (caller == null || other == null || !caller.isAdmin()) {
            return caller;
        }
        synchronized (tenant) {
            Account account = tenant.account(other);
            if (account == null) {
                throw new Refusal(500, "There is no such user to act as");
            }
            String workspaceId = Objects.requireNonNullElse(exchange.header("x-impersonate-workspace"), "");
            Workspace workspace = account.workspace(workspaceId);
            if (workspace == null && !workspaceId.isEmpty()) {
                throw new Refusal(500, "That user is not in that workspace");
            }
            return new Caller(account, Claims.of(account, workspace), Caller.Via.IMPERSONATION, caller);
        }
    }

    private @Nullable Caller byCredential(Exchange exchange) {
        String apiToken = exchange.header("x-api-key");
        if (apiToken != null && !apiToken.isEmpty()) {
            return byApiToken(apiToken);
        }
        String session = cookie.read(exchange);
        if (session != null) {
            Caller caller = byClaims(tokens.readSession(session), Caller.Via.SESSION);
            if (caller != null && tokens.takeRotation(caller.claims())) {
                ObjectNode renewed = tenant.locked(() -> Claims.of(caller.account(), null));
                cookie.issue(exchange, renewed.setAll(Json.pick(caller.claims(), "workspace")));
            }
            return caller;
        }
        String bearer = bearer(exchange);
        return bearer == null ? null : byClaims(tokens.readAccess(bearer), Caller.Via.BEARER);
    }

    private @Nullable Caller byClaims(@Nullable ObjectNode claims, Caller.Via via) {
        if (claims == null) {
            return null;
        }
        synchronized (tenant) {
            Account account = tenant.account(Json.text(claims, "sub"));
            return account == null ? null : new Caller(account, claims, via);
        }
    }

    private @Nullable Caller byApiToken(String secret) {
        String digest = ApiToken.digest(secret);
        Instant now = tenant.clock.instant();
        synchronized (tenant) {
            ApiToken token = tenant.apiTokensByDigest.get(digest);
            if (token == null || !now.isBefore(token.expiresAt)) {
                return null;
            }
            token.lastUsedAt = now;
            token.usageCount++;
            Account account = token.account;
            Workspace workspace = account.workspace(token.workspaceId);
            if (workspace == null && token.workspaceId != null) {
                return null;
            }
            return new Caller(account, Claims.of(account, workspace), Caller.Via.API_TOKEN);
        }
    }
}
