package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;

/**
 * Writes the entities in two passes. Qelos refuses a relation to what does not exist, so the first pass leaves such
 * links out, and the second adds them. That serves cycles of any length, in linear time.
 */
final class EntityPasses {
    private static final int PROGRESS_STEP = 500;

    private final Source source;
    private final Schemas schemas;
    private final Inventory inventory;
    private final IdMap ids;
    private final Destination destination;
    private final Tally tally;
    private final Report report;

    /** By blueprint and key, the entities that lack a link, and whether each is new. */
    private final Map<String, Map<String, Boolean>> unlinked = new HashMap<>();

    private int done;

    EntityPasses(
            Source source,
            Schemas schemas,
            Inventory inventory,
            IdMap ids,
            Destination destination,
            Tally tally,
            Report report) {
        this.source = source;
        this.schemas = schemas;
        this.inventory = inventory;
        this.ids = ids;
        this.destination = destination;
        this.tally = tally;
        this.report = report;
    }

    void run() {
        for (Schema schema : schemas.inOrder()) {
            int total = inventory.keys(schema.key()).size();
            done = 0;
            source.forEach(schema.key(), row -> step(schema, row, total, "entities", one -> write(schema, one)));
        }
        for (Schema schema : schemas.inOrder()) {
            Map<String, Boolean> waiting = unlinked.get(schema.key());
            if (waiting == null) {
                continue;
            }
            done = 0;
            source.forEach(schema.key(), row -> {
                Boolean isNew = waiting.get(row.key());
                if (isNew != null) {
                    step(schema, row, waiting.size(), "entities linked", one -> link(schema, one, isNew));
                }
            });
        }
    }

    private void write(Schema schema, Row row) {
        if (schemas.hasFailed(schema)) {
            throw new QelosArgumentException("its blueprint could not be created");
        }
        Links links = Links.of(schema, row, ids);
        Optional<String> id = ids.get(schema.key(), row.key());
        if (links.missing().isEmpty()) {
            Destination.Written written = id.isPresent()
                    ? destination.update(schema, id.get(), row, links.properties())
                    : create(schema, row, links);
            finish(schema, row, written, id.isEmpty());
            return;
        }
        if (id.isEmpty()) {
            addStandIns(schema, links);
            create(schema, row, links);
        }
        unlinked.computeIfAbsent(schema.key(), first -> new HashMap<>()).put(row.key(), id.isEmpty());
    }

    private Destination.Written create(Schema schema, Row row, Links links) {
        Destination.Written written = destination.create(schema, row, links.properties());
        ids.put(schema.key(), row.key(), written.id());
        return written;
    }

    /**
     * In a cycle of required relations, any entity of the right blueprint stands in until the second pass. A blueprint
     * that this run created needs none, since it does not require them yet.
     */
    private void addStandIns(Schema schema, Links links) {
        for (String property : schema.relations().keySet()) {
            List<Links.Missing> missing = links.missing().stream()
                    .filter(link -> link.property().equals(property))
                    .toList();
            if (missing.isEmpty()
                    || !schema.isRequired(property)
                    || links.properties().has(property)) {
                continue;
            }
            Links.Missing link = missing.get(0);
            if (missing.stream().allMatch(one -> !isDumped(one) || tally.hasFailed(one.blueprint(), one.key()))) {
                throw new QelosArgumentException("the required " + describe(link));
            }
            if (schemas.inQelos(schema.key()).isPresent()) {
                String standIn = destination.anyEntity(link.blueprint()).orElse("");
                links.properties().set(property, Json.tree(schema.isList(property) ? List.of(standIn) : standIn));
            }
        }
    }

    private void link(Schema schema, Row row, boolean isNew) {
        Links links = Links.of(schema, row, ids);
        Destination.Written written =
                destination.update(schema, ids.get(schema.key(), row.key()).orElseThrow(), row, links.properties());
        if (links.missing().isEmpty()) {
            finish(schema, row, written, isNew);
            return;
        }
        Links.Missing link = links.missing().get(0);
        boolean hasStandIn = isNew
                && schema.isRequired(link.property())
                && !links.properties().has(link.property())
                && schemas.inQelos(schema.key()).isPresent();
        String cause = describe(link) + ". The entity was written " + (hasStandIn ? "with a stand-in for" : "without")
                + " that link";
        tally.failed(schema.key(), row, written.differences().isEmpty() ? cause : cause + ". " + describe(written));
    }

    private void finish(Schema schema, Row row, Destination.Written written, boolean isNew) {
        if (written.differences().isEmpty()) {
            tally.written(isNew);
        } else {
            tally.failed(schema.key(), row, describe(written));
        }
    }

    private void step(Schema schema, Row row, int total, String unit, Consumer<Row> action) {
        tally.attempt(() -> action.accept(row), e -> tally.failed(schema.key(), row, e.getMessage() + hint(schema, e)));
        done++;
        if (done % PROGRESS_STEP == 0 || done == total) {
            report.info(schema.key() + ": " + done + " of " + total + " " + unit);
        }
    }

    private boolean isDumped(Links.Missing link) {
        return inventory.keys(link.blueprint()).contains(link.key());
    }

    private String describe(Links.Missing link) {
        return link + (isDumped(link) ? ", which failed" : ", which is neither in Qelos nor in the restored files");
    }

    private static String describe(Destination.Written written) {
        return "Qelos stored it as " + written.id() + ", but " + String.join("; ", written.differences());
    }

    /** What the user can do about a rule of a blueprint that was in Qelos already, which a restore does not change. */
    private String hint(Schema schema, QelosException failure) {
        JsonNode definition = schema.definition();
        List<String> inCycle = schemas.requiredInCycle(schema);
        if (schemas.inQelos(schema.key()).isEmpty()) {
            return "";
        } else if (failure.status() == 403 && !definition.path("limitations").isEmpty()) {
            return ". The blueprint's limitations bind an admin too; lift them for the restore";
        } else if (failure.status() == 500 && "guid".equals(Json.text(definition, "entityIdentifierMechanism"))) {
            return ". Qelos 4.2 cannot create an entity with a guid; set entityIdentifierMechanism to objectid";
        } else if (failure.status() == 406 && !inCycle.isEmpty()) {
            return ". If the required " + inCycle + " is a cycle with no entity to start from,"
                    + " make it optional for the restore";
        }
        return "";
    }
}
