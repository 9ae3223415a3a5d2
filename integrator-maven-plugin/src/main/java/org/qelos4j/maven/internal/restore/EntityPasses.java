package org.qelos4j.maven.internal.restore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosValidationException;

/**
 * Writes the entities in two passes. Qelos refuses a relation to what does not exist, so the first pass leaves such
 * links out, and the second adds them. That serves cycles of any length, in linear time.
 */
final class EntityPasses {
    private static final int PROGRESS_STEP = 500;
    private static final int MOST_OUTAGES_IN_A_ROW = 5;

    private final Source source;
    private final Inventory inventory;
    private final IdMap ids;
    private final Destination destination;
    private final Tally tally;
    private final Report report;

    /** By blueprint and key, the entities that lack a link, and whether each is new. */
    private final Map<String, Map<String, Boolean>> unlinked = new HashMap<>();

    private int outagesInARow;
    private int done;

    EntityPasses(Source source, Inventory inventory, IdMap ids, Destination destination, Tally tally, Report report) {
        this.source = source;
        this.inventory = inventory;
        this.ids = ids;
        this.destination = destination;
        this.tally = tally;
        this.report = report;
    }

    void run(List<Schema> schemas) {
        for (Schema schema : schemas) {
            int total = inventory.keys(schema.key()).size();
            done = 0;
            source.forEach(schema.key(), row -> step(schema, row, total, "entities", one -> write(schema, one)));
        }
        for (Schema schema : schemas) {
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
        Links links = Links.of(schema, row, ids);
        Optional<String> id = ids.get(schema.key(), row.key());
        if (id.isPresent()) {
            destination.update(schema, id.get(), row, links.properties());
        } else if (!create(schema, row, links)) {
            return;
        }
        if (links.missing().isEmpty()) {
            tally.written(id.isEmpty());
        } else {
            unlinked.computeIfAbsent(schema.key(), first -> new HashMap<>()).put(row.key(), id.isEmpty());
        }
    }

    /** In a cycle of required relations, any entity of the right blueprint stands in until the second pass. */
    private boolean create(Schema schema, Row row, Links links) {
        String hint = "";
        for (Links.Missing link : links.missing()) {
            if (!schema.needsValue(link.property())) {
                continue;
            }
            if (!isDumped(link) || tally.hasFailed(link.blueprint(), link.key())) {
                tally.failed(schema.key(), row, "the required " + describe(link));
                return false;
            }
            Optional<String> standIn = destination.anyEntity(link.blueprint());
            links.properties().put(link.property(), standIn.orElse(""));
            if (standIn.isEmpty()) {
                hint = ". \"" + link.property() + "\" is required and part of a cycle, with no entity to start from;"
                        + " make it optional for the restore";
            }
        }
        try {
            ids.put(schema.key(), row.key(), destination.create(schema, row, links.properties()));
            return true;
        } catch (QelosValidationException e) {
            tally.failed(schema.key(), row, e.getMessage() + hint);
            return false;
        }
    }

    private void link(Schema schema, Row row, boolean isNew) {
        Links links = Links.of(schema, row, ids);
        destination.update(schema, ids.get(schema.key(), row.key()).orElseThrow(), row, links.properties());
        if (links.missing().isEmpty()) {
            tally.written(isNew);
            return;
        }
        Links.Missing link = links.missing().get(0);
        String state = isNew && schema.needsValue(link.property()) ? "with a stand-in for" : "without";
        tally.failed(schema.key(), row, describe(link) + ". The entity was written " + state + " that link");
    }

    private void step(Schema schema, Row row, int total, String unit, Consumer<Row> action) {
        try {
            action.accept(row);
            outagesInARow = 0;
        } catch (QelosException e) {
            tally.failed(schema.key(), row, String.valueOf(e.getMessage()));
            // Qelos answers 500 to some bad data too, so that is no sign that the rest would fail.
            boolean aboutThisEntity =
                    e instanceof QelosValidationException || e instanceof QelosArgumentException || e.status() == 500;
            outagesInARow = aboutThisEntity ? 0 : outagesInARow + 1;
            if (outagesInARow == MOST_OUTAGES_IN_A_ROW) {
                throw tally.failure("The restore stopped, because Qelos keeps failing. Run it again to go on.");
            }
        }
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
}
