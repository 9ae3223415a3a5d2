package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.tenant.Client;

class RoundTripTest extends OneTenant {
    private static final String TEAMS = """
            {'properties': {
              'name': {'type': 'string', 'required': true}, 'lead': {'type': 'string'},
              'founded': {'type': 'datetime'}, 'opens': {'type': 'time'}, 'day': {'type': 'date'},
              'budget': {'type': 'number'}, 'open': {'type': 'boolean'}, 'address': {'type': 'object'},
              'tags': {'type': 'string', 'multi': true}},
             'relations': [{'key': 'lead', 'target': '%s'}]}""";
    private static final String PEOPLE = """
            {'properties': {
              'name': {'type': 'string', 'required': true}, 'team': {'type': 'string', 'required': true},
              'mentor': {'type': 'string'}, 'friends': {'type': 'string', 'multi': true}},
             'relations': [{'key': 'team', 'target': '%1$s'}, {'key': 'mentor', 'target': '%2$s'},
               {'key': 'friends', 'target': '%2$s'}]}""";

    @Test
    void anEmptyTenantGetsTheSameDataAndRelationsCyclesIncluded() throws IOException {
        Map<String, String> ada = addAda();
        String bobsId = id(admin.post("/api/users", """
                {'username': '%s', 'password': 'a-password', 'firstName': 'Bob', 'lastName': 'Ødegård', 'phone': '+4712',
                 'birthDate': '1990-01-02', 'emailVerified': true, 'socialLogins': ['github']}""".formatted(tenant.email("bob"))));
        String books = id(admin.post("/api/workspaces", """
                {'name': '%s', 'logo': 'https://example.test/b.png', 'labels': ['shop'],
                 'members': [{'user': '%s', 'roles': ['member']}],
                 'invites': [{'email': 'guest@example.test', 'roles': ['viewer']}]}""".formatted(tenant.unique("Books"), bobsId)));
        Map<String, String> bob = Map.of("user", bobsId, "workspace", books);
        tenant.addMember(ada.get("workspace"), tenant.addUser("idle"), "viewer");
        String teams = tenant.addBlueprint("teams", TEAMS.formatted(tenant.unique("people")));
        String people = tenant.addBlueprint("people", PEOPLE.formatted(teams, tenant.unique("people")));
        String unused = tenant.addBlueprint("unused", "{'properties': {'name': {'type': 'string'}}}");
        String red = add(teams, ada, """
                {'name': 'Red 😀', 'founded': '2026-01-02T03:04:05Z', 'opens': '9:05', 'day': '03/01/2026', 'budget': 0.1,
                 'open': false, 'address': {'city': 'תל אביב'}, 'tags': []}""");
        String ann = add(people, ada, "{'name': 'Ann', 'team': '%s'}".formatted(red));
        String ben = add(people, bob, "{'name': 'Ben', 'team': '%s', 'mentor': '%s'}".formatted(red, ann));
        String cy = add(people, bob, "{'name': 'Cy', 'team': '%s', 'friends': ['%s', '%s']}".formatted(red, ben, ann));
        change(teams, red, "{'lead': '%s'}".formatted(cy));
        change(people, ann, "{'mentor': '%s', 'friends': ['%s', '%s', '%s']}".formatted(ben, cy, ann, ben));
        goals.dump(dump, teams, people, unused);
        tenant.clear();

        String log = restore();
        goals.dump(work.resolve("again"), teams, people, unused);

        assertThat(log)
                .contains("Created 3 blueprints, 3 users and 2 workspaces. Entities: 4 created, 0 updated, 0 failed.");
        Map<String, String> again = withoutIds(work.resolve("again"));
        assertThat(again).containsOnlyKeys(withoutIds(dump).keySet());
        withoutIds(dump)
                .forEach((file, text) -> assertThat(again.get(file)).as(file).isEqualTo(text));
        assertThat(withoutIds(dump).get("entities/" + people + "/page-1.json"))
                .contains("\"mentor\":\"<Ben>\"", "\"friends\":[\"<Cy>\",\"<Ann>\",\"<Ben>\"]");
        assertThat(ids(people)).doesNotContain(ann);
        assertThat(values(teams, "opens")).containsExactly("9:05");
        assertThat(user(tenant.email("bob")).path("emailVerified").asBoolean()).isTrue();
        assertThat(user(tenant.email("bob")).path("socialLogins")).isEqualTo(Client.json("['github']"));
        assertThat(workspace(tenant.unique("Books")).at("/invites/0/email").asText())
                .isEqualTo("guest@example.test");
    }

    @Test
    void anEntityWithNoValuesComesBack() {
        String notes = tenant.addBlueprint("notes", "{'properties': {'text': {'type': 'string'}}}");
        add(notes, addAda(), "{}");
        goals.dump(dump, notes);
        tenant.clear();

        assertThat(restore()).contains("1 created, 0 updated, 0 failed");

        assertThat(dumped("entities/" + notes + "/page-1.json").at("/0/metadata"))
                .isEqualTo(Json.object());
        assertThat(restore()).contains("0 created, 1 updated, 0 failed");
    }

    /** A dump's files without what Qelos picks anew, and with each entity's name in place of its id. */
    static Map<String, String> withoutIds(Path folder) throws IOException {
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
                items.add(name.startsWith("blueprints") ? sorted(item) : item.toString());
            }
            if (!name.startsWith("entities")) {
                // Qelos lists users and workspaces in whichever order its database has them.
                items.sort(null);
            }
            files.put(name, String.join("\n", items));
        });
        names.forEach((id, name) -> files.replaceAll((file, text) -> text.replace(id, name)));
        return files;
    }

    /** Qelos moves a field that it once filled in itself. */
    private static String sorted(JsonNode definition) {
        for (JsonNode permission : definition.path("permissions")) {
            Map<String, JsonNode> fields = new TreeMap<>();
            permission.forEachEntry(fields::put);
            ((ObjectNode) permission).removeAll().setAll(fields);
        }
        return definition.toString();
    }
}
