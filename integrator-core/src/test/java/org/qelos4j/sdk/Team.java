package org.qelos4j.sdk;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.qelos4j.tenant.Account;

/** A workspace with one admin, and a user who is not in it. */
abstract class Team extends Behaviour {
    static final String MISSING = "0123456789abcdef01234567";

    final Account ada = tenant.addUser("ada");
    final Account bob = tenant.addUser("bob");
    final String cafe = tenant.addWorkspace("Café Nord", ada);
    final QelosSdk sdk = as(ada);
    final QelosSdk root = as(tenant.admin());

    static String path(String workspace) {
        return "/api/workspaces/" + workspace;
    }

    JsonNode stored(String workspace) {
        return tenant.asAdmin().get(path(workspace));
    }

    /** The user of each stored entry, so that one who is listed twice comes twice. */
    List<String> usersIn(String workspace) {
        return stored(workspace).path("members").findValuesAsText("user");
    }

    /** Lists a user once more, with the roles that an invite gives, by going round the SDK. */
    void joinByInvite(String workspace, Account user) {
        tenant.asAdmin()
                .put(
                        path(workspace),
                        Map.of("invites", List.of(Map.of("email", user.username(), "roles", List.of("editor")))));
        user.client().post("/api/invites", Map.of("workspace", workspace, "kind", "accept"));
    }
}
