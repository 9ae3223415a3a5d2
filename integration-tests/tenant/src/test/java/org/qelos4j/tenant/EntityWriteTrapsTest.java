package org.qelos4j.tenant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.tenant.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class EntityWriteTrapsTest extends EntityFixture {
    @Test
    void anUpdateValidatesAndRewritesWhatIsStored() {
        String items = entitiesOf(
                "items",
                "'properties': {'n': {'type': 'number'}, 'old': {'type': 'string'}, 'tags': {'type': 'string'}}");
        String item = items + "/" + add(admin, items, "{'n': 9, 'old': 'x', 'tags': 'a'}");
        admin.put(blueprintOf(items), """
                {'properties': {'n': {'title': 'N', 'type': 'number', 'max': 5},
                                'on': {'title': 'On', 'type': 'boolean', 'required': true},
                                'tags': {'title': 'Tags', 'type': 'string', 'multi': true}}}""");
        assertThat(admin.get(item).at("/metadata/old").asText()).isEqualTo("x");
        assertThat(status(admin, "PUT", item, "{}")).isEqualTo(406);
        admin.put(item, "{'n': 1}");
        assertThat(admin.get(item).path("metadata")).isEqualTo(json("{'n': 1, 'on': false}"));
    }

    @Test
    void anEntityWithNoValuesHasNoMetadata() {
        String items = entitiesOf("items", NAMED);
        assertThat(admin.post(items, "{'unknown': 1}").has("metadata")).isFalse();
        assertThat(admin.get(items).get(0).has("metadata")).isFalse();
    }

    @Test
    void onlyAnAdminMovesAnEntity() {
        String items = entitiesOf("items", NAMED);
        Client ada = member("ada");
        String item = items + "/" + add(ada, items, "{'name': 'a'}");
        String move = "{'user': '" + NO_SUCH_ID + "', 'workspace': '" + NO_SUCH_ID + "'}";
        assertThat(ada.put(item, move).path("user").asText()).isNotEqualTo(NO_SUCH_ID);
        assertThat(admin.put(item, "{'workspace': null}").has("workspace")).isTrue();
        assertThat(status(admin, "PUT", item, "{'user': 'nobody'}")).isEqualTo(500);
        assertThat(status(admin, "DELETE", item, move)).isEqualTo(404);
        assertThat(admin.put(item, move).path("user").asText()).isEqualTo(NO_SUCH_ID);
        assertThat(status(ada, item)).isEqualTo(404);
        add(ada, items, "{'name': 'b'}");
        admin.delete(items + "/all?workspace=" + NO_SUCH_ID);
        assertThat(names(admin, items)).containsExactly("b");
    }

    @Test
    void aCallerWithNoWorkspaceWritesIntoNone() {
        String items = entitiesOf("items", NAMED);
        Client ada = tenant.addUser("ada").client();
        String item = items + "/" + add(ada, items, "{'name': 'a'}");
        assertThat(admin.get(item).has("workspace")).isFalse();
        assertThat(status(ada, items)).isEqualTo(403);
        assertThat(status(ada, item)).isEqualTo(500);
    }

    @Test
    void onlyAnAdminsReadsTellOfAChange() {
        String items = entitiesOf("items", NAMED);
        Client ada = member("ada");
        JsonNode created = ada.post(items, "{'name': 'a'}");
        String item = items + "/" + created.path("identifier").asText();
        assertThat(admin.get(item).path("auditInfo").has("updated")).isFalse();
        JsonNode updated = admin.with("User-Agent", "editor").put(item, "{'name': 'b'}");
        assertThat(updated.path("updated")).isEqualTo(created.path("updated"));
        assertThat(updated.has("auditInfo")).isFalse();
        assertThat(ada.get(item).has("auditInfo")).isFalse();
        JsonNode change = admin.get(items).at("/0/auditInfo/updated");
        assertThat(change.path("userAgent").asText()).isEqualTo("editor");
        assertThat(change.path("timestamp").asText())
                .isGreaterThanOrEqualTo(created.path("updated").asText());
    }

    @Test
    void anAdminsOwnerAlsoFillsAPropertyOfThatName() {
        String items = entitiesOf("items", "'properties': {'user': {'type': 'string'}}");
        assertThat(admin.post(items, "{'user': '" + NO_SUCH_ID + "'}")
                        .at("/metadata/user")
                        .asText())
                .isEqualTo(NO_SUCH_ID);
        assertThat(admin.post(items, "{'user': '" + NO_SUCH_ID + "', 'metadata': {'user': 'me'}}")
                        .path("user")
                        .asText())
                .isEqualTo("me");
    }

    @Test
    void oneTargetIsEnoughForAListOfRelations() {
        String tags = entitiesOf("tags", NAMED);
        String items = entitiesOf(
                "items",
                "'properties': {'tags': {'type': 'string', 'multi': true}}, 'relations': [{'key': 'tags', 'target': '"
                        + tenant.unique("tags") + "'}]");
        String tag = add(admin, tags, "{'name': 'a'}");
        assertThat(status(admin, "POST", items, "{'tags': []}")).isEqualTo(406);
        assertThat(status(admin, "POST", items, "{'tags': ['gone']}")).isEqualTo(406);
        JsonNode item = admin.post(items, "{'tags': ['" + tag + "', 'gone']}");
        assertThat(item.path("indexes")).isEqualTo(json("['tags:" + tag + ",gone']"));
        admin.delete(tags + "/all");
        assertThat(status(admin, "PUT", items + "/" + item.path("identifier").asText(), "{}"))
                .isEqualTo(406);
    }

    @Test
    void mappingsRunOnEveryWrite() {
        String items = entitiesOf("items", """
                'properties': {'n': {'type': 'number'}, 'total': {'type': 'number'}, 'name': {'type': 'string'}},
                'updateMapping': {'n': '.metadata.n + 1', 'total': '(.metadata.n - -1) * 3 / 2', 'name': '(.metadata.name // "x") + "!"'}""");
        assertThat(status(admin, "POST", items, "{}")).isEqualTo(500);
        String item = items + "/" + add(admin, items, "{'n': 2}");
        assertThat(admin.get(item).path("metadata")).isEqualTo(json("{'n': 3, 'total': 4.5, 'name': 'x!'}"));
        assertThat(admin.put(item, "{}").path("metadata")).isEqualTo(json("{'n': 4, 'total': 6, 'name': 'x!!'}"));
        admin.put(blueprintOf(items), "{'updateMapping': {'unknown': '1'}}");
        assertThat(status(admin, "PUT", item, "{}")).isEqualTo(400);
    }

    @Test
    void guidsCannotBeMade() {
        assertThat(status(admin, "POST", entitiesOf("items", NAMED + ", 'entityIdentifierMechanism': 'guid'"), "{}"))
                .isEqualTo(500);
    }

    @Test
    void limitsCountLikeEntitiesOnCreation() {
        String items = entitiesOf(
                "items",
                NAMED
                        + ", 'limitations': [{'scope': 'workspace', 'properties': ['name'], 'value': 1}, {'scope': 'tenant', 'roles': ['admin'], 'value': 2}]");
        Client ada = member("ada");
        add(ada, items, "{'name': 'a'}");
        assertThat(status(ada, "POST", items, "{'name': 'a'}")).isEqualTo(403);
        ada.put(items + "/" + add(ada, items, "{'name': 'b'}"), "{'name': 'a'}");
        add(member("bob"), items, "{'name': 'a'}");
        assertThat(status(admin, "POST", items, "{'name': 'c'}")).isEqualTo(403);
    }

    @Test
    void aLimitByLabelStopsWhoeverHasNoWorkspace() {
        String items = entitiesOf(
                "items", NAMED + ", 'limitations': [{'scope': 'workspace', 'workspaceLabels': ['free'], 'value': 0}]");
        assertThat(status(tenant.addUser("root", "admin").client(), "POST", items, "{}"))
                .isEqualTo(403);
        assertThat(status(member("ada"), "POST", items, "{}")).isEqualTo(200);
    }

    @Test
    void anyRoleTakesInGuestsForElevenWrites() {
        String items = entitiesOf("items", NAMED + ", 'permissions': [{'operation': 'create', 'roleBased': ['*']}]");
        Client guest = tenant.asGuest().with("User-Agent", tenant.unique("guest"));
        for (int i = 0; i < 11; i++) {
            assertThat(guest.post(items, "{}").has("user")).isFalse();
        }
        assertThat(status(guest, "POST", items, "{}")).isEqualTo(403);
        assertThat(status(guest.with("User-Agent", tenant.unique("other")), "POST", items, "{}"))
                .isEqualTo(200);
    }
}
