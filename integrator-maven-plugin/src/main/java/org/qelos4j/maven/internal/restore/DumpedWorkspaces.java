package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Names;
import org.qelos4j.maven.internal.file.DumpFolder;
import org.qelos4j.maven.internal.file.Json;

/** The workspaces of a dump, and their members. */
final class DumpedWorkspaces {
    /**
     * One workspace.
     *
     * @param key its id, or its name if it has none
     */
    record Entry(String key, String name, ObjectNode fields) {}

    private final Path file;
    private final Map<String, Entry> byKey = new LinkedHashMap<>();
    private final Map<String, List<Entry>> byName = new HashMap<>();
    private final Map<String, Map<String, List<String>>> members = new HashMap<>();

    DumpedWorkspaces(DumpFolder dump) {
        this.file = dump.workspaces();
        for (ObjectNode workspace : Json.readObjectsIfPresent(file)) {
            String name = Json.text(workspace, "name");
            if (name == null) {
                throw new GoalFailure(file + ": workspace " + (byKey.size() + 1) + " has no \"name\"");
            }
            String id = Json.text(workspace, "_id");
            Entry entry = new Entry(
                    id == null ? name : id, name, Json.pick(workspace, List.of("name", "logo", "labels", "invites")));
            if (byKey.put(entry.key(), entry) != null) {
                throw new GoalFailure(file + " has the workspace \"" + entry.key() + "\" twice");
            }
            byName.computeIfAbsent(Names.workspace(name), first -> new ArrayList<>())
                    .add(entry);
        }
        for (ObjectNode member : Json.readObjectsIfPresent(dump.members())) {
            List<Entry> meant = meantBy(member.path("workspace").asText());
            if (meant.size() > 1) {
                throw new GoalFailure(dump.members() + ": " + ambiguity(meant));
            }
            List<String> roles =
                    member.path("roles").valueStream().map(JsonNode::asText).toList();
            meant.forEach(workspace -> members.computeIfAbsent(workspace.key(), first -> new LinkedHashMap<>())
                    .put(member.path("user").asText(), roles));
        }
    }

    Path file() {
        return file;
    }

    List<Entry> all() {
        return List.copyOf(byKey.values());
    }

    /** The workspaces that an id or a name can mean. */
    List<Entry> meantBy(String reference) {
        Entry entry = byKey.get(reference);
        return byName.getOrDefault(Names.workspace(reference), entry == null ? List.of() : List.of(entry));
    }

    /** Each member's roles, by username. The official CLI dumps none. */
    Map<String, List<String>> members(Entry workspace) {
        return members.getOrDefault(workspace.key(), Map.of());
    }

    String ambiguity(List<Entry> namesakes) {
        return file + " has " + namesakes.size() + " workspaces named \""
                + namesakes.get(0).name() + "\", "
                + namesakes.stream().map(Entry::key).toList() + ". Put the right id in place of the name";
    }
}
