package org.qelos4j.maven.internal.dump;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.qelos4j.maven.internal.Names;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.model.Entity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/** Puts entities in the form that a dump has, with names in place of ids wherever a name means one thing. */
public final class EntityFormat {
    private static final List<String> SERVER_FIELDS = List.of("tenant", "__v", "indexes", "id", "_id");
    private static final Set<String> OWN_FIELDS = Set.of("identifier", "user", "workspace", "metadata");

    private final Map<String, String> usernames = new HashMap<>();
    private final Map<String, String> workspaceNames = new HashMap<>();
    private final Map<String, List<String>> namesakes = new TreeMap<>();

    public EntityFormat(List<QelosUser> users, List<Workspace> workspaces) {
        users.forEach(user -> user.username().ifPresent(name -> usernames.put(user.id(), name)));
        workspaces.stream()
                .collect(Collectors.groupingBy(
                        workspace -> Names.workspace(workspace.name()),
                        Collectors.mapping(Workspace::id, Collectors.toList())))
                .forEach((name, ids) -> {
                    if (ids.size() > 1) {
                        namesakes.put(name, ids);
                    } else if (!name.isEmpty()) {
                        workspaceNames.put(ids.get(0), name);
                    }
                });
    }

    public ObjectNode of(Entity<?> entity) {
        ObjectNode json = Json.object(entity.toMap()).remove(SERVER_FIELDS);
        entity.user().ifPresent(id -> json.put("user", user(id)));
        entity.workspace().ifPresent(id -> json.put("workspace", workspace(id)));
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
