package org.qelos4j.maven.internal.dump;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.qelos4j.maven.internal.Names;
import org.qelos4j.maven.internal.file.Json;

/** Puts entities in the form that a dump has, with names in place of ids wherever a name means one thing. */
public final class EntityFormat {
    private static final List<String> SERVER_FIELDS = List.of("tenant", "__v", "indexes", "id", "_id");
    private static final Set<String> OWN_FIELDS = Set.of("identifier", "user", "workspace", "metadata");

    private final Map<String, String> usernames = new HashMap<>();
    private final Map<String, String> workspaceNames = new HashMap<>();
    private final Map<String, List<String>> namesakes = new TreeMap<>();

    public EntityFormat(List<ObjectNode> users, List<ObjectNode> workspaces) {
        users.stream()
                .filter(user -> Json.text(user, "username") != null)
                .forEach(user -> usernames.put(
                        user.path("_id").asText(), user.path("username").asText()));
        workspaces.stream()
                .collect(Collectors.groupingBy(
                        workspace -> Names.workspace(workspace.path("name").asText("")),
                        Collectors.mapping(workspace -> workspace.path("_id").asText(), Collectors.toList())))
                .forEach((name, ids) -> {
                    if (ids.size() > 1) {
                        namesakes.put(name, ids);
                    } else if (!name.isEmpty()) {
                        workspaceNames.put(ids.get(0), name);
                    }
                });
    }

    public ObjectNode of(ObjectNode entity) {
        ObjectNode json = entity.deepCopy().remove(SERVER_FIELDS);
        Optional.ofNullable(Json.text(entity, "user")).ifPresent(id -> json.put("user", user(id)));
        Optional.ofNullable(Json.text(entity, "workspace")).ifPresent(id -> json.put("workspace", workspace(id)));
        // Qelos stores no "metadata" at all for an entity with no values.
        json.putIfAbsent("metadata", Json.object());
        // The official format repeats the properties at the top, where they must not pass for the entity's own fields.
        json.path("metadata").properties().stream()
                .filter(property -> !OWN_FIELDS.contains(property.getKey()))
                .forEach(property -> json.putIfAbsent(property.getKey(), property.getValue()));
        return json;
    }

    String user(String id) {
        return usernames.getOrDefault(id, id);
    }

    String workspace(String id) {
        return workspaceNames.getOrDefault(id, id);
    }

    /** The ids of the workspaces that share each name. */
    Map<String, List<String>> namesakes() {
        return namesakes;
    }
}
