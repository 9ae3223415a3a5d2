package org.qelos4j.testkit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.api.Gateway;
import org.qelos4j.testkit.internal.auth.Claims;
import org.qelos4j.testkit.internal.auth.Tokens;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.ApiToken;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/**
 * A user of a {@link FakeQelos}. Methods that return a user change this one and return it, so that they chain.
 *
 * <p>Each call for a credential makes a new one, with no HTTP call. As in Qelos, a session or access token holds the
 * roles and active workspace of that moment, and later changes do not reach it.
 */
public final class FakeUser {
    private static final Duration API_TOKEN_LIFE = Duration.ofDays(3650);

    private final Gateway gateway;
    private final Tenant tenant;
    private final Account account;

    FakeUser(Gateway gateway, Account account) {
        this.gateway = gateway;
        this.tenant = gateway.tenant;
        this.account = account;
    }

    /** Returns the id, which is {@code _id} in replies and {@code sub} in tokens. */
    public String id() {
        return account.id;
    }

    /** Returns the name to sign in with. If it has an {@code @}, it is the email address too. */
    public String username() {
        return account.username;
    }

    /** Returns the password to sign in with. It is random unless one was set. */
    public String password() {
        return tenant.locked(() -> account.password);
    }

    /** Sets the password. */
    public FakeUser password(String password) {
        return change(() -> account.password = password);
    }

    /** Sets the first and last name. A new user has neither. */
    public FakeUser named(String firstName, String lastName) {
        return change(() -> {
            account.firstName = firstName;
            account.lastName = lastName;
            account.fullName = null;
        });
    }

    /** Replaces the tenant roles. */
    public FakeUser withRoles(String... roles) {
        return change(() -> account.roles = List.of(roles));
    }

    /** Does {@link #memberOf(FakeWorkspace, String...)} for the workspace with this name, adding it if there is none. */
    public FakeUser memberOf(String workspaceName, String... workspaceRoles) {
        return memberOf(FakeWorkspace.namedOrNew(tenant, workspaceName), workspaceRoles);
    }

    /**
     * Joins a workspace without making it active. Roles, if given, replace those held there. A new member with none
     * given has the role {@code user}.
     */
    public FakeUser memberOf(FakeWorkspace workspace, String... workspaceRoles) {
        Workspace joined = workspace.in(tenant);
        return change(() -> {
            if (workspaceRoles.length > 0 || account.workspace(joined.id) == null) {
                tenant.join(account, joined, orDefault(workspaceRoles));
            }
        });
    }

    /** Does {@link #activeIn(FakeWorkspace, String...)} for the workspace with this name, adding it if there is none. */
    public FakeUser activeIn(String workspaceName, String... workspaceRoles) {
        return activeIn(FakeWorkspace.namedOrNew(tenant, workspaceName), workspaceRoles);
    }

    /** Joins a workspace as {@code memberOf} does, and makes it the active one for new credentials and sign-ins. */
    public FakeUser activeIn(FakeWorkspace workspace, String... workspaceRoles) {
        return memberOf(workspace, workspaceRoles).change(() -> account.lastWorkspaceId = workspace.id());
    }

    /** Makes the credentials from this object name no workspace. A sign-in over HTTP then picks the oldest. */
    public FakeUser withNoActiveWorkspace() {
        return change(() -> account.lastWorkspaceId = null);
    }

    /** Does {@link #leave(FakeWorkspace)} for the workspace with this name, which must exist. */
    public FakeUser leave(String workspaceName) {
        return leave(FakeWorkspace.named(tenant, workspaceName));
    }

    /** Ends the membership of a workspace. Tokens that name it go on naming it. */
    public FakeUser leave(FakeWorkspace workspace) {
        return change(() -> tenant.leave(account, workspace.in(tenant)));
    }

    /** Returns a new session as {@code name=value}, ready for a {@code Cookie} header. It lasts 30 days. */
    public String sessionCookie() {
        return sessionCookie(Duration.ZERO);
    }

    /** Returns a session that is over 30 minutes old, so that the first call made with it rotates it. */
    public String agedSessionCookie() {
        return sessionCookie(Tokens.ROTATION_AGE.plusMinutes(1));
    }

    /** Returns a new access token, for an {@code Authorization: Bearer} header. It lasts 300 minutes. */
    public String accessToken() {
        return gateway.tokens.access(claims(), Tokens.ACCESS_LIFE);
    }

    /** Returns a new access token with its single-use refresh token. */
    public FakeTokens tokenPair() {
        return tokenPairExpiringIn(Tokens.ACCESS_LIFE);
    }

    /** Returns a pair whose access token has expired and whose refresh token works. */
    public FakeTokens expiredTokenPair() {
        return tokenPairExpiringIn(Duration.ofMinutes(-5));
    }

    /** Returns a pair whose access token has this long to live, rounded down to a second of the clock. */
    public FakeTokens tokenPairExpiringIn(Duration lifeLeft) {
        return tenant.locked(() -> new FakeTokens(
                gateway.tokens.access(claims(), lifeLeft), gateway.tokens.refresh(account, account.activeWorkspace())));
    }

    /** Returns a new API token, for an {@code x-api-key} header. It is bound to the workspace that is active now. */
    public String apiToken() {
        return apiToken(ApiToken.newSecret());
    }

    String apiToken(String secret) {
        tenant.change(() -> {
            ApiToken token = new ApiToken(
                    tenant,
                    secret,
                    account,
                    activeWorkspaceId(),
                    "test",
                    tenant.clock.instant().plus(API_TOKEN_LIFE));
            tenant.apiTokensByDigest.put(token.digest, token);
        });
        return secret;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FakeUser user && user.account.equals(account);
    }

    @Override
    public int hashCode() {
        return account.hashCode();
    }

    @Override
    public String toString() {
        return "FakeUser[" + account.username + "]";
    }

    static List<String> orDefault(String... roles) {
        return roles.length == 0 ? List.of("user") : List.of(roles);
    }

    Account accountIn(Tenant expected) {
        if (!tenant.equals(expected)) {
            throw new IllegalArgumentException(this + " belongs to another FakeQelos");
        }
        return account;
    }

    @Nullable
    String activeWorkspaceId() {
        synchronized (tenant) {
            Workspace workspace = account.activeWorkspace();
            return workspace == null ? null : workspace.id;
        }
    }

    private String sessionCookie(Duration age) {
        return gateway.cookie.name() + "=" + gateway.tokens.session(claims(), age);
    }

    private ObjectNode claims() {
        return tenant.locked(() -> Claims.of(account, account.activeWorkspace()));
    }

    private FakeUser change(Runnable change) {
        tenant.change(change);
        return this;
    }
}
