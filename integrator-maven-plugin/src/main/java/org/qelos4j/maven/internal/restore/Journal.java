package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.file.Json;

/**
 * What restores have created in one Qelos. Each creation is announced before it is sent and settled after, so a kill
 * between the two leaves a trace. The format is stored, and the manual describes it.
 */
final class Journal implements AutoCloseable {
    private static final int FORMAT = 1;

    private final JournalFile file;
    private final Map<String, Section> sections = new HashMap<>();
    private boolean hasHeader;

    private Journal(JournalFile file) {
        this.file = file;
    }

    /** A journal that is read-only still remembers what it is told, until it is closed. */
    static Journal open(Path folder, String target, boolean readOnly) {
        String host = target.replaceFirst("^https?://", "").replaceAll("[^a-z0-9.-]", "_");
        Path path = folder.resolve(host + "-" + Fingerprint.digest(target).substring(0, 8) + ".jsonl");
        Journal journal = new Journal(new JournalFile(path, readOnly));
        try {
            journal.file.load(journal::replay);
            if (!journal.hasHeader) {
                journal.file.append(Json.object().put("format", FORMAT).put("target", target), true);
            }
            return journal;
        } catch (RuntimeException e) {
            journal.close();
            throw e;
        }
    }

    Section workspaces() {
        return section("workspaces");
    }

    /** By blueprint, the rules that are held back until its entities are written. */
    Section rules() {
        return section("rules");
    }

    /** The members that a new workspace lacks, because their users could not be created. */
    Section members() {
        return section("members");
    }

    Section entities(String blueprint) {
        return section("entities/" + blueprint);
    }

    @Override
    public void close() {
        file.close();
    }

    static GoalFailure damaged(String place) {
        return new GoalFailure(place + ": the journal is damaged. Mend or remove that line;"
                + " whatever the journal loses is created a second time");
    }

    private Section section(String name) {
        return sections.computeIfAbsent(name, Section::new);
    }

    private void replay(JsonNode line, String place) {
        if (!hasHeader) {
            if (line.path("format").asInt() != FORMAT) {
                throw new GoalFailure(place + ": this plugin reads journals of format " + FORMAT + ", not "
                        + line.path("format").asText("none") + ". Use the version that wrote it");
            }
            hasHeader = true;
            return;
        }
        String section = Json.text(line, "in");
        String key = Json.text(line, "key");
        if (section == null || key == null || !(line.path("creating").isObject() || line.has("id"))) {
            throw damaged(place);
        }
        section(section).remember(key, line);
    }

    /** One kind of thing, such as the entities of one blueprint, by their keys in the dump. */
    final class Section {
        private final String name;
        private final Map<String, String> ids = new HashMap<>();
        private final Map<String, JsonNode> unanswered = new LinkedHashMap<>();

        private Section(String name) {
            this.name = name;
        }

        Optional<String> id(String key) {
            return Optional.ofNullable(ids.get(key));
        }

        Collection<String> ids() {
            return ids.values();
        }

        /** The clues to each creation that may or may not have happened. */
        Map<String, JsonNode> unanswered() {
            return unanswered;
        }

        void announce(String key, ObjectNode clues) {
            ObjectNode line = line(key).set("creating", clues);
            file.append(line, true);
            remember(key, line);
        }

        /** Records the id that Qelos chose, or null if it created nothing. */
        void settle(String key, @Nullable String id) {
            ObjectNode line = line(key).put("id", id);
            file.append(line, false);
            remember(key, line);
        }

        private ObjectNode line(String key) {
            return Json.object().put("in", name).put("key", key);
        }

        private void remember(String key, JsonNode line) {
            String id = Json.text(line, "id");
            if (line.has("creating")) {
                unanswered.put(key, line.get("creating"));
            } else {
                unanswered.remove(key);
            }
            if (id != null) {
                ids.put(key, id);
            }
        }
    }
}
