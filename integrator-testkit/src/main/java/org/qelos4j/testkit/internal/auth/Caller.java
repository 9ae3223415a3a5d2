package org.qelos4j.testkit.internal.auth;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.store.Account;

/**
 * Who makes a call. Roles and workspace come from the claims, which may be out of date.
 *
 * @param impersonator the admin who acts as this user
 */
public record Caller(
        Account account,
        ObjectNode claims,
        Via via,
        @Nullable Caller impersonator) {
    public Caller(Account account, ObjectNode claims, Via via) {
        this(account, claims, via, null);
    }

    /** Whoever the credential belongs to, for the endpoints that ignore impersonation. */
    public Caller owner() {
        return impersonator == null ? this : impersonator;
    }

    /** How the caller was identified. */
    public enum Via {
        SESSION,
        BEARER,
        API_TOKEN,
        IMPERSONATION
    }

    public List<String> roles() {
        return Json.texts(claims.path("roles"));
    }

    public boolean isAdmin() {
        return roles().contains("admin");
    }

    public JsonNode workspace() {
        return claims.path("workspace");
    }

    public @Nullable String workspaceId() {
        return Json.text(workspace(), "_id");
    }
}
