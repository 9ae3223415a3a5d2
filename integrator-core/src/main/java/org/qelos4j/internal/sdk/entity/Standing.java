package org.qelos4j.internal.sdk.entity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.text.Jwt;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.QelosUser;

/** The user, workspace and privilege that Qelos's entity service sees in a credential. A guest has no user. */
record Standing(@Nullable String user, @Nullable String workspace, boolean isAdmin) {
    private static final Standing GUEST = new Standing(null, null, false);

    /** Without a call. Empty for an API token and under impersonation, where only Qelos knows. */
    static Optional<Standing> claimed(SdkClient client, Deadline deadline) {
        Map<String, String> credential = client.credentials().credential(deadline);
        if (credential.isEmpty()) {
            return Optional.of(GUEST);
        }
        String token = credential.size() == 1 ? credential.values().iterator().next() : "";
        Map<String, @Nullable Object> claims = token.contains(";") ? Map.of() : Jwt.claims(token);
        boolean lasts = Jwt.expiryMillis(token)
                > client.runtime().clock.millis() + client.runtime().timeout.toMillis();
        return lasts && claims.get("sub") instanceof String user ? Optional.of(of(user, claims)) : Optional.empty();
    }

    /** For a write, which Qelos would make as a guest's if it no longer accepts the credential. */
    static Standing confirmed(SdkClient client, Deadline deadline) {
        return claimed(client, deadline)
                .filter(claimed -> claimed.isGuest() || client.credentials().wasJustAccepted())
                .orElseGet(() -> {
                    Call call = Calls.get("/api/me");
                    return Calls.one(
                            call,
                            client.json(call, deadline),
                            me -> of(QelosUser.fromMap(me).id(), me));
                });
    }

    private static Standing of(String user, Map<String, @Nullable Object> fields) {
        return new Standing(
                user,
                Json.object(fields.get("workspace")).get("_id") instanceof String id ? id : null,
                fields.get("roles") instanceof List<?> roles && roles.contains("admin"));
    }

    boolean isGuest() {
        return user == null;
    }

    /** Whether a blueprint that is scoped to workspaces has no entities to offer this caller. */
    boolean lacksWorkspace() {
        return workspace == null && !isAdmin;
    }
}
