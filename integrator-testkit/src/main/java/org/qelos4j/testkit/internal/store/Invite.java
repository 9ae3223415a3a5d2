package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import org.qelos4j.testkit.internal.http.Json;

/** An open invitation to a workspace. */
public record Invite(String id, String email, List<String> roles, Instant created) {
    public boolean isFor(Account account) {
        return email.equalsIgnoreCase(account.email) || email.equalsIgnoreCase(account.username);
    }

    public ObjectNode toJson() {
        return Json.object("email", email, "roles", roles, "_id", id, "created", created);
    }
}
