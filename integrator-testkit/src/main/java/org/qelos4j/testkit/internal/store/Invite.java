package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;

/** An open invitation to a workspace. */
public record Invite(
        String id,
        @Nullable String email,
        @Nullable String phone,
        @Nullable String name,
        List<String> roles,
        Instant created) {
    /** Letter case counts, and a token with no address matches an invite with none. */
    public boolean isFor(@Nullable String address) {
        return Objects.equals(email, address);
    }

    public ObjectNode toJson() {
        return Json.object("email", email, "phone", phone, "name", name, "roles", roles, "_id", id, "created", created);
    }
}
