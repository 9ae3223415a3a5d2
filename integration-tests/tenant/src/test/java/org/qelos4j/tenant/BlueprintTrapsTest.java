package org.qelos4j.tenant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.tenant.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlueprintTrapsTest extends EntityFixture {
    private final String key = tenant.unique("items");
    private final String blueprint = "/api/blueprints/" + key;
    private final String items = blueprint + "/entities";

    @Test
    void aMissingOneIsNull() {
        assertThat(admin.get(blueprint).isNull()).isTrue();
        assertThat(admin.delete(blueprint).isNull()).isTrue();
        assertThat(status(admin, "PUT", blueprint, "{}")).isEqualTo(404);
    }

    @Test
    void aMissingOneIsRememberedUntilAnUpdate() {
        assertThat(status(admin, items)).isEqualTo(404);
        entitiesOf("items", NAMED);
        assertThat(status(admin, items)).isEqualTo(404);
        admin.put(blueprint, "{}");
        assertThat(admin.get(items)).isEmpty();
    }

    @Test
    void aDeletedOneGoesOnTakingEntities() {
        entitiesOf("items", NAMED);
        add(admin, items, "{'name': 'a'}");
        assertThat(status(admin, "DELETE", blueprint, "{}")).isEqualTo(400);
        admin.delete(items + "/all");
        admin.delete(blueprint);
        add(admin, items, "{'name': 'b'}");

        entitiesOf("items", "'properties': {'n': {'type': 'number'}}");
        assertThat(admin.post(items, "{'name': 'c', 'n': 1}").path("metadata")).isEqualTo(json("{'name': 'c'}"));
        admin.put(blueprint, "{}");
        assertThat(names(admin, items)).containsExactly("b", "c");
    }

    @Test
    void aPropertyNeedsATitleAndAListNeedsAProperty() {
        JsonNode created = admin.post(
                "/api/blueprints",
                "{'identifier': '" + key + "', 'name': 'I', 'properties': {'a': {'type': 'string'}}}");
        assertThat(created.has("properties")).isFalse();
        assertThat(created.has("permissionScope")).isFalse();
        assertThat(admin.post(items, "{'a': 'x'}").has("metadata")).isFalse();
        assertThat(status(admin, items)).isEqualTo(500);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'name': ''}",
                "{'permissionScope': 'team'}",
                "{'permissions': [{'operation': 'list'}]}",
                "{'limitations': [{'scope': 'user'}]}",
                "{'entityIdentifierMechanism': 'serial'}"
            })
    void aBadChangeChangesNothing(String change) {
        entitiesOf("items", NAMED);
        JsonNode before = admin.get(blueprint);
        assertThat(status(admin, "PUT", blueprint, change)).isEqualTo(400);
        assertThat(admin.get(blueprint)).isEqualTo(before);
    }

    @Test
    void putReplacesAndPatchMerges() {
        entitiesOf("items", NAMED + ", 'relations': [{'key': 'name', 'target': 'a'}]");
        String change = """
                {'identifier': 'other', 'permissions': [], 'relations': [{'key': 'n', 'target': 'b'}],
                 'properties': {'n': {'title': 'N', 'type': 'number', 'unit': 'kg', 'schema': {'type': 'number'}}}}""";
        JsonNode patched = admin.send("PATCH", blueprint, change).body();
        assertThat(patched.path("properties").fieldNames()).toIterable().containsExactly("name", "n");
        assertThat(patched.path("relations").findValuesAsText("target")).containsExactly("a", "b");
        assertThat(patched.path("permissions")).hasSize(4);

        JsonNode replaced = admin.put(blueprint, change);
        assertThat(replaced.path("identifier").asText()).isEqualTo(key);
        assertThat(replaced.path("properties"))
                .isEqualTo(
                        json(
                                "{'n': {'title': 'N', 'description': '', 'type': 'number', 'required': false, 'multi': false}}"));
        assertThat(replaced.path("permissions")).isEmpty();
    }

    @Test
    void usersSeeLessAndChangeNothing() {
        entitiesOf("items", NAMED);
        entitiesOf("other", NAMED);
        Client ada = tenant.addUser("ada").client();
        assertThat(ada.get(blueprint).fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("_id", "tenant", "identifier", "name", "properties", "created", "updated");
        assertThat(ada.get("/api/blueprints?name=TEM&identifier=" + key + "," + tenant.unique("other"))
                        .findValuesAsText("identifier"))
                .containsExactly(key);
        assertThat(status(ada, "PUT", blueprint, "{}")).isEqualTo(401);
        assertThat(status(tenant.asGuest(), blueprint)).isEqualTo(401);
        assertThat(tenant.addUser("bot", "plugin").client().put(blueprint, "{}").has("permissions"))
                .isTrue();
    }
}
