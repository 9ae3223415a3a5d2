package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.restore.RestoreOptions;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.StandaloneSdk;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeUser;

class RoundTripTest extends TwoTenants {
    private static final String TEAMS = """
            {'identifier': 'teams', 'entityIdentifierMechanism': 'guid', 'properties': {
              'name': {'type': 'string', 'required': true}, 'lead': {'type': 'string'},
              'founded': {'type': 'datetime'}, 'opens': {'type': 'time'}, 'budget': {'type': 'number'},
              'address': {'type': 'object'}},
             'relations': [{'key': 'lead', 'target': 'people'}]}""";
    private static final String PEOPLE = """
            {'identifier': 'people', 'properties': {
              'name': {'type': 'string', 'required': true}, 'team': {'type': 'string', 'required': true},
              'mentor': {'type': 'string'}, 'friends': {'type': 'string', 'multi': true}},
             'relations': [{'key': 'team', 'target': 'teams'}, {'key': 'mentor', 'target': 'people'},
               {'key': 'friends', 'target': 'people'}]}""";

    @Test
    void anEmptyTenantGetsTheSameDataAndRelationsCyclesIncluded() throws IOException {
        FakeUser bob =
                source.qelos.addUser("bob@example.test").named("Bob", "Ødegård").activeIn("Books", "member");
        source.qelos.addUser("idle@example.test").memberOf(CAFE, "viewer");
        source.qelos.workspace("Books").withLabels("shop");
        FakeBlueprint teams = source.qelos.addBlueprintJson(Goals.json(TEAMS).toString());
        FakeBlueprint people = source.qelos.addBlueprintJson(Goals.json(PEOPLE).toString());
        source.qelos.addBlueprint("unused").optional("name", FakeBlueprint.Type.STRING);
        String red = teams.add(ada, Json.map(Goals.json("""
                {'name': 'Red 😀', 'founded': '2026-01-02T03:04:05Z', 'opens': '09:30', 'budget': 0.1,
                 'address': {'city': 'תל אביב'}}""")));
        String ann = people.add(ada, Map.of("name", "Ann", "team", red));
        String ben = people.add(bob, Map.of("name", "Ben", "team", red, "mentor", ann));
        String cy = people.add(bob, Map.of("name", "Cy", "team", red, "friends", List.of(ben, ann)));
        try (StandaloneSdk sdk = QelosSdk.builder()
                .appUrl(source.qelos.url())
                .apiToken(source.admin.apiToken())
                .build()) {
            sdk.entities("teams").update(red, Map.of("lead", cy));
            sdk.entities("people").update(ann, Map.of("mentor", ben, "friends", List.of(cy, ann, ben)));
        }
        source.dump(dump);

        String log = target.restore(dump);
        target.dump(work.resolve("again"));

        assertThat(log)
                .contains("Created 3 blueprints, 3 users and 2 workspaces. Entities: 4 created, 0 updated, 0 failed.");
        assertThat(withoutIds(work.resolve("again"))).isEqualTo(withoutIds(dump));
        assertThat(withoutIds(dump).get("entities/people/page-1.json"))
                .contains("\"mentor\":\"<Ben>\"", "\"friends\":[\"<Cy>\",\"<Ann>\",\"<Ben>\"]");
        assertThat(target.qelos.blueprint("people").find(ann)).isEmpty();
    }

    @Test
    void readsAndWritesWhatTheOfficialCliDoes() throws IOException {
        String recordings = System.getProperty("qelos.recordings", "");
        assumeFalse(recordings.isBlank());
        Path blueprints = Path.of(recordings, "blueprints");
        for (Map.Entry<String, String> file :
                Goals.files(Path.of(recordings, "dump")).entrySet()) {
            Files.createDirectories(dump.resolve(file.getKey()).getParent());
            Files.writeString(dump.resolve(file.getKey()), file.getValue());
        }

        target.restore(new RestoreOptions(dump, blueprints, Selection.ALL, null, false, false));
        target.dump(work.resolve("again"));
        target.pull(work.resolve("pulled"));

        Map<String, String> theirs = withoutIds(dump);
        theirs.remove("users.json");
        assertThat(withoutIds(work.resolve("again"))).containsAllEntriesOf(theirs);
        assertThat(Json.read(work.resolve("again/users.json")).findValuesAsText("username"))
                .isEqualTo(Json.read(dump.resolve("users.json")).findValuesAsText("username"));
        assertThat(work.resolve("pulled/products.blueprint.json"))
                .hasSameBinaryContentAs(blueprints.resolve("products.blueprint.json"));
    }

    /** A dump's files without what Qelos picks anew, and with each entity's name in place of its id. */
    private static Map<String, String> withoutIds(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        Map<String, String> names = new HashMap<>();
        Goals.files(folder).forEach((name, text) -> {
            if (name.startsWith(".journal")) {
                return;
            }
            JsonNode content = Json.parse(text, name);
            content.findParents("_id").forEach(parent -> ((ObjectNode) parent).remove("_id"));
            List<String> items = new ArrayList<>();
            for (JsonNode item : content.isArray() ? content : List.of(content)) {
                ((ObjectNode) item).remove(List.of("created", "updated", "auditInfo", "lastLogin"));
                if (name.startsWith("entities")) {
                    names.put(
                            item.path("identifier").asText(),
                            "<" + item.path("name").asText() + ">");
                }
                items.add(item.toString());
            }
            files.put(name, String.join("\n", items));
        });
        names.forEach((id, name) -> files.replaceAll((file, text) -> text.replace(id, name)));
        return files;
    }
}
