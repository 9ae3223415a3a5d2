package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.ApiToken;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** The API tokens of whoever owns the credential, even while they act as someone else. */
record ApiTokenApi(Tenant tenant) {
    private static final int MOST_TOKENS = 10;

    void addTo(Router router) {
        router.add(
                "GET",
                "/api/me/api-tokens",
                request -> Reply.ok(owned(request).map(this::listed).toList()));
        router.add("POST", "/api/me/api-tokens", this::create);
        router.add("DELETE", "/api/me/api-tokens/*", this::revoke);
    }

    private Account owner(Request request) {
        Caller owner = request.user().owner();
        if (owner.via() == Caller.Via.API_TOKEN) {
            throw new Refusal(403, "An API token cannot list, make or revoke API tokens");
        }
        ObjectNode settings = tenant.configurations.get("auth-configuration");
        if (settings != null && !settings.path("allowUserTokenAuthentication").asBoolean()) {
            throw new Refusal(403, "auth-configuration does not allow API tokens");
        }
        return owner.account();
    }

    /** Newest first. */
    private Stream<ApiToken> owned(Request request) {
        Account account = owner(request);
        return tenant.apiTokensByDigest.values().stream()
                .filter(token -> token.account.equals(account))
                .sorted(Comparator.comparing((ApiToken token) -> token.id).reversed());
    }

    private Reply create(Request request) {
        Account account = owner(request);
        String nickname = request.requiredText("nickname");
        Instant expiresAt = Json.parseTime(request.requiredText("expiresAt"));
        if (expiresAt == null || !expiresAt.isAfter(tenant.clock.instant())) {
            throw new Refusal(400, "'expiresAt' takes a time in the future");
        }
        if (owned(request).count() >= MOST_TOKENS) {
            throw new Refusal(400, "A user can have " + MOST_TOKENS + " API tokens");
        }
        // Someone else's workspace is taken, and the token is then refused wherever it is used.
        String workspaceId = request.text("workspace");
        if (workspaceId != null) {
            UserFields.requireId(workspaceId, 500);
        }
        String secret = ApiToken.newSecret();
        ApiToken token = new ApiToken(tenant, secret, account, workspaceId, nickname, expiresAt);
        tenant.apiTokensByDigest.put(token.digest, token);
        ObjectNode stored = listed(token)
                .setAll(Json.object(
                        "tenant",
                        tenant.id,
                        "user",
                        account.id,
                        "workspace",
                        workspaceId,
                        "token",
                        token.digest,
                        "__v",
                        0));
        return Reply.json(201, Json.object("token", secret, "apiToken", stored));
    }

    private Reply revoke(Request request) {
        Stream<ApiToken> owned = owned(request);
        UserFields.requireId(request.variable(0), 500);
        ApiToken token = Request.found(
                owned.filter(one -> one.id.equals(request.variable(0)))
                        .findAny()
                        .orElse(null),
                "API token");
        tenant.apiTokensByDigest.remove(token.digest);
        return Reply.ok(Json.object("message", "The API token no longer works"));
    }

    private ObjectNode listed(ApiToken token) {
        Workspace workspace = tenant.workspace(token.workspaceId);
        return Json.object(
                "_id",
                token.id,
                "nickname",
                token.nickname,
                "tokenPrefix",
                token.prefix,
                "expiresAt",
                token.expiresAt,
                "lastUsedAt",
                Json.tree(token.lastUsedAt),
                "workspace",
                workspace == null ? null : Json.object("_id", workspace.id, "name", workspace.name()),
                "created",
                token.created,
                "usageCount",
                token.usageCount);
    }
}
