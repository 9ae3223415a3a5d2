package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import org.qelos4j.testkit.internal.http.Json;

/** A user's place in a workspace. */
public record Member(String id, Account account, List<String> roles, Instant created) {
    public ObjectNode toJson() {
        return Json.object("user", account.id, "roles", roles, "_id", id, "created", created);
    }
}
