package org.qelos4j.maven.internal.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;

/** A folder of {@code *.blueprint.json} files. */
public final class BlueprintFiles {
    private static final String SUFFIX = ".blueprint.json";
    private static final List<String> SERVER_FIELDS = List.of("_id", "tenant", "created", "updated", "__v");
    private static final List<String> FIELD_ORDER = List.of(
            "identifier",
            "name",
            "description",
            "properties",
            "relations",
            "dispatchers",
            "permissions",
            "permissionScope",
            "entityIdentifierMechanism",
            "limitations");

    private BlueprintFiles() {}

    /** The blueprints in a folder, by identifier. */
    public static SortedMap<String, Schema> read(Path folder, Report report) {
        SortedMap<String, Schema> blueprints = new TreeMap<>();
        Map<String, Path> sources = new HashMap<>();
        for (Path file : FileNames.list(folder)) {
            if (!FileNames.of(file).toLowerCase(Locale.ROOT).endsWith(SUFFIX)) {
                continue;
            }
            JsonNode definition = Json.read(file);
            String key = Json.text(definition, "identifier");
            if (key == null || key.isBlank()) {
                report.warn("Skipping " + file + ", which has no \"identifier\"");
                continue;
            }
            Path other = sources.put(key, file);
            if (other != null) {
                throw new GoalFailure(other + " and " + file + " both define the blueprint \"" + key + "\"");
            }
            checkShape(file, definition);
            blueprints.put(key, new Schema(key, definition));
        }
        return blueprints;
    }

    public static void write(Path folder, List<Schema> blueprints) {
        Map<String, Path> written = new HashMap<>();
        for (Schema blueprint : blueprints) {
            Path file = folder.resolve(FileNames.encode(blueprint.key()) + SUFFIX);
            Path other = written.put(blueprint.key().toLowerCase(Locale.ROOT), file);
            if (other != null && isSameFile(file, other)) {
                throw new GoalFailure("The blueprints of " + other + " and " + file
                        + " differ only in letter case, which this file system ignores");
            }
            Json.write(file, portable(blueprint));
        }
    }

    private static boolean isSameFile(Path file, Path other) {
        try {
            return Files.exists(file) && Files.isSameFile(file, other);
        } catch (IOException e) {
            throw GoalFailure.cannot("read", file, e);
        }
    }

    /** A copy of a definition without what belongs to one server. */
    public static ObjectNode portable(Schema blueprint) {
        ObjectNode definition = blueprint.definition().<ObjectNode>deepCopy().remove(SERVER_FIELDS);
        for (JsonNode permission : definition.path("permissions")) {
            if (permission instanceof ObjectNode fields) {
                fields.remove("_id");
            }
        }
        return Json.pick(definition, FIELD_ORDER).setAll(definition);
    }

    private static void checkShape(Path file, JsonNode definition) {
        if (definition.hasNonNull("properties") && !definition.get("properties").isObject()) {
            throw new GoalFailure(file + ": \"properties\" must be a JSON object");
        }
        for (Map.Entry<String, JsonNode> property :
                definition.path("properties").properties()) {
            if (!property.getValue().isObject()) {
                throw new GoalFailure(file + ": the property \"" + property.getKey() + "\" must be a JSON object");
            }
        }
    }
}
