package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.DumpFolder;
import org.qelos4j.maven.internal.file.FileNames;
import org.qelos4j.maven.internal.file.Json;

/** The chosen files of entities. They are read again for each pass, so only one is in memory at a time. */
final class Source {
    private static final List<String> OWN_FIELDS = List.of(
            "identifier",
            "user",
            "workspace",
            "blueprint",
            "auditInfo",
            "created",
            "updated",
            "tenant",
            "indexes",
            "id",
            "_id",
            "__v");

    private final Map<String, List<Path>> files = new LinkedHashMap<>();
    private final Overrides overrides;

    Source(DumpFolder dump, Selection selection, Overrides overrides) {
        this.overrides = overrides;
        if (!Files.isDirectory(dump.entities())) {
            throw new GoalFailure("There is no folder " + dump.entities() + ". Set qelos.path to a dump");
        }
        Map<String, List<Path>> all = new HashMap<>();
        for (Path folder : FileNames.list(dump.entities())) {
            if (Files.isDirectory(folder)) {
                all.computeIfAbsent(FileNames.decode(FileNames.of(folder)), key -> new ArrayList<>())
                        .addAll(DumpFolder.entityFiles(folder));
            }
        }
        for (String blueprint :
                selection.blueprints(all.keySet(), dump.entities().toString())) {
            files.put(
                    blueprint,
                    all.getOrDefault(blueprint, List.of()).stream()
                            .filter(file -> selection.takesFile(FileNames.of(file)))
                            .toList());
        }
    }

    Set<String> blueprints() {
        return files.keySet();
    }

    List<Path> files(String blueprint) {
        return files.getOrDefault(blueprint, List.of());
    }

    void forEach(String blueprint, Consumer<Row> action) {
        files(blueprint).forEach(file -> read(file).forEach(action));
    }

    List<Row> read(Path file) {
        List<Row> rows = new ArrayList<>();
        Map<String, Integer> twins = new HashMap<>();
        for (ObjectNode dumped : Json.readObjects(file)) {
            int position = rows.size() + 1;
            String place = file + ", entity " + position;
            String key = text(dumped, "identifier", place);
            if (key == null) {
                // By content, not by position: after a line is added above it, it must not overwrite its neighbour.
                String digest = Fingerprint.digest(FileNames.of(file) + dumped);
                key = digest + "#" + twins.merge(digest, 1, Integer::sum);
            }
            ObjectNode entity = Json.pick(dumped, List.of("user", "workspace"));
            ObjectNode properties = properties(dumped, place);
            entity.set("metadata", properties);
            overrides.applyTo(entity);
            rows.add(new Row(
                    file,
                    position,
                    key,
                    text(entity, "user", place),
                    text(entity, "workspace", place),
                    properties,
                    dumped));
        }
        return rows;
    }

    /** The copies at the top level count only in an entity that has no {@code metadata}. */
    private static ObjectNode properties(ObjectNode dumped, String place) {
        if (!dumped.hasNonNull("metadata")) {
            ObjectNode flat = dumped.deepCopy().remove(OWN_FIELDS);
            flat.remove("metadata");
            return flat;
        } else if (dumped.get("metadata") instanceof ObjectNode metadata) {
            return metadata.deepCopy();
        }
        throw new GoalFailure(place + ": \"metadata\" must be a JSON object");
    }

    private static @Nullable String text(JsonNode entity, String field, String place) {
        if (entity.hasNonNull(field) && !entity.get(field).isTextual()) {
            throw new GoalFailure(place + ": \"" + field + "\" must be text");
        }
        return Json.text(entity, field);
    }
}
