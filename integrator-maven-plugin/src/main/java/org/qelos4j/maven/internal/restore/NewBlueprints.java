package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.BlueprintFiles;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.maven.internal.stored.Api;
import org.qelos4j.maven.internal.stored.StoredBlueprint;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosSdk;

/**
 * Creates the blueprints that Qelos lacks. Rules that would refuse the dump's own entities are held back until those
 * are written. The journal has them meanwhile, so that the run after a kill still adds them.
 */
record NewBlueprints(QelosSdk sdk, Schemas schemas, Journal.Section heldBack, Tally tally, Report report) {
    private static final String MECHANISM = "entityIdentifierMechanism";

    /** Returns how many it created. */
    int create() {
        for (Schema schema : schemas.missing()) {
            tally.attempt(() -> create(schema), e -> {
                schemas.markFailed(schema);
                tally.problem("cannot create the blueprint \"" + schema.key() + "\". " + e.getMessage());
            });
        }
        return (int) schemas.missing().stream()
                .filter(schema -> !schemas.hasFailed(schema))
                .count();
    }

    /** Adds the rules that this run or an earlier one held back. */
    void complete() {
        for (Map.Entry<String, JsonNode> rules :
                Map.copyOf(heldBack.unanswered()).entrySet()) {
            String key = rules.getKey();
            try {
                redefine(new Schema(key, rules.getValue()), (ObjectNode) rules.getValue());
                heldBack.settle(key, null);
            } catch (QelosNotFoundException neverCreated) {
                heldBack.settle(key, null);
            } catch (QelosException e) {
                tally.problem(
                        "the blueprint \"" + key + "\" lacks some of its rules until the next run. " + e.getMessage());
            }
        }
    }

    private void create(Schema schema) {
        ObjectNode definition = completed(schema);
        ObjectNode rules = relax(schema, definition);
        if (!rules.isEmpty()) {
            heldBack.announce(schema.key(), rules);
        }
        JsonNode stored;
        try {
            stored = Patience.call(() -> new Api(sdk).send("POST", "/api/blueprints", definition));
        } catch (QelosException e) {
            // Someone else may have taken the key meanwhile, and their blueprint must not get these rules.
            if (Tally.isRefusal(e) && !rules.isEmpty()) {
                heldBack.settle(schema.key(), null);
            }
            throw e;
        }
        redefine(schema, Json.object());
        List<String> differences = Differences.ofFields(definition, stored);
        if (!differences.isEmpty()) {
            report.warn("Qelos changed the blueprint \"" + schema.key() + "\": " + String.join("; ", differences));
        }
    }

    /** Any change, even an empty one, also ends what Qelos remembers of that key. */
    private void redefine(Schema schema, ObjectNode fields) {
        Patience.call(() -> {
            StoredBlueprint.of(sdk, schema).redefine(fields);
            return fields;
        });
    }

    /** Qelos refuses a blueprint with no name, and drops a property with no title. */
    private static ObjectNode completed(Schema schema) {
        ObjectNode definition = BlueprintFiles.portable(schema);
        if (Json.text(definition, "name") == null) {
            definition.put("name", schema.key());
        }
        for (Map.Entry<String, JsonNode> property :
                definition.path("properties").properties()) {
            if (property.getValue() instanceof ObjectNode fields && Json.text(fields, "title") == null) {
                fields.put("title", property.getKey());
            }
        }
        for (String list : List.of("relations", "limitations")) {
            definition.path(list).findParents("_id").forEach(item -> ((ObjectNode) item).remove("_id"));
        }
        return definition;
    }

    /** Takes the rules out of the definition, and returns the change that puts them back. */
    private ObjectNode relax(Schema schema, ObjectNode definition) {
        ObjectNode rules = Json.object();
        if (!definition.path("limitations").isEmpty()) {
            rules.set("limitations", definition.remove("limitations"));
        }
        if ("guid".equals(Json.text(definition, MECHANISM))) {
            rules.set(MECHANISM, definition.remove(MECHANISM));
        }
        for (String relation : schemas.requiredInCycle(schema)) {
            rules.putIfAbsent("properties", definition.path("properties").deepCopy());
            ((ObjectNode) definition.path("properties").path(relation)).put("required", false);
        }
        return rules;
    }
}
