package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import org.qelos4j.testkit.internal.http.Json;

/** An entry in a workspace's list of members. Its user need not exist. */
public record Member(String id, String userId, List<String> roles, Instant created) {
    public ObjectNode toJson() {
        return Json.object("user", userId, "roles", roles, "_id", id, "created", created);
    }
}
