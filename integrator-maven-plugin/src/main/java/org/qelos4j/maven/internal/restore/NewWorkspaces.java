package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.restore.DumpedWorkspaces.Entry;
import org.qelos4j.maven.internal.stored.Api;

/** Creates workspaces. A member whose user could not be created waits in the journal, and joins in a later run. */
record NewWorkspaces(Api api, Users users, Journal journal, Tally tally, Report report) {
    /** Returns the new workspace's id, unless that failed. */
    Optional<String> create(Entry entry, Map<String, List<String>> members) {
        ObjectNode body = entry.fields().deepCopy();
        ObjectNode waiting = Json.object();
        members.forEach((user, roles) -> users.find(user)
                .ifPresentOrElse(
                        id -> body.withArrayProperty("members")
                                .addObject()
                                .put("user", id)
                                .set("roles", Json.tree(roles)),
                        () -> waiting.set(user, Json.tree(roles))));
        if (!waiting.isEmpty()) {
            journal.members().announce(entry.key(), waiting);
        }
        List<String> created = new ArrayList<>();
        tally.attempt(() -> created.add(send(entry, body)), e -> {
            if (Tally.isRefusal(e)) {
                journal.workspaces().settle(entry.key(), null);
            }
            tally.problem("cannot create the workspace \"" + entry.name() + "\". " + e.getMessage());
        });
        return created.stream().findFirst();
    }

    private String send(Entry entry, ObjectNode body) {
        journal.workspaces().announce(entry.key(), Json.object());
        ObjectNode stored = Patience.call(() -> api.send("POST", "/api/workspaces", body));
        String id = stored.path("_id").asText();
        journal.workspaces().settle(entry.key(), id);
        if (!body.has("members")) {
            report.warn("The admin joins \"" + entry.name() + "\", since Qelos makes no workspace without a member");
        }
        List<String> differences = Differences.ofFields(body, stored);
        if (!differences.isEmpty()) {
            tally.problem(
                    "Qelos created the workspace \"" + entry.name() + "\", but " + String.join("; ", differences));
        }
        return id;
    }

    /** Takes Qelos's id for each workspace, by its key. */
    void addLateMembers(Map<String, String> ids) {
        Map.copyOf(journal.members().unanswered()).forEach((key, waiting) -> {
            String id = ids.get(key);
            if (id != null) {
                tally.attempt(
                        () -> addMembers(key, "/api/workspaces/" + id, waiting),
                        e -> tally.problem("cannot add members to the workspace " + id + ". " + e.getMessage()));
            }
        });
    }

    private void addMembers(String key, String path, JsonNode waiting) {
        List<String> present = api.get(path).path("members").findValuesAsText("user");
        ObjectNode left = Json.object();
        waiting.forEachEntry((user, roles) -> {
            Optional<String> id = users.find(user);
            if (id.isEmpty()) {
                left.set(user, roles);
            } else if (!present.contains(id.get())) {
                ObjectNode member = Json.object().put("userId", id.get()).set("roles", roles);
                Patience.call(() -> api.send("POST", path + "/members", member));
            }
        });
        if (left.isEmpty()) {
            journal.members().settle(key, null);
        } else if (!left.equals(waiting)) {
            journal.members().announce(key, left);
        }
    }
}
