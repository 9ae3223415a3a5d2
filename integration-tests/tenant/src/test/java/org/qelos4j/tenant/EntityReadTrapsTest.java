package org.qelos4j.tenant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.tenant.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntityReadTrapsTest extends EntityFixture {
    private static final String GOODS = """
            'properties': {'name': {'type': 'string', 'required': true}, 'n': {'type': 'number'},
                           'on': {'type': 'boolean'}, 'at': {'type': 'datetime'}}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name=a&name=c                         | ac
            name=                                 | ''
            metadata.n=2.9                        | b
            n[$gte]=1&n[$in][]=1                  | ab
            n[$in][]=1                            | ''
            n[$exists]=false                      | ab
            on[$ne]=false                         | b
            at[$gt]=2026-03-01                    | b
            at[$in][]=2026-03-01T00:00:00.000Z    | ''
            $q=B                                  | b
            $or[0][metadata.name]=a&$q=c          | ac
            name[$not][$regex]=A                  | abc
            $sort=-metadata.at                    | bac
            $limit=0                              | abc
            $limit=2.9&$page=2                    | c
            $page=2                               | ''
            """)
    void filters(String query, String found) {
        assertThat(String.join("", names(admin, goods() + "?" + query))).isEqualTo(found);
    }

    @ParameterizedTest
    @ValueSource(strings = {"name[$in]=a", "name[$in][21]=a", "user=nobody", "created=soon", "name[$like]=a"})
    void failsOn(String query) {
        assertThat(status(admin, goods() + "?" + query)).isEqualTo(500);
    }

    @Test
    void longQueriesAreCutOrRefused() {
        String items = goods();
        assertThat(names(admin, items + "?" + "name=x&".repeat(999) + "name=a&name=b"))
                .containsExactly("a");
        assertThat(status(admin, items + "?" + ("identifier[$in][]=" + NO_SUCH_ID + "&").repeat(500)))
                .isEqualTo(431);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tenant", "blueprint", "workspace"})
    void aPropertyNamedLikeAFieldEmptiesTheList(String name) {
        String items = entitiesOf("items", "'properties': {'" + name + "': {'type': 'string'}}");
        Client ada = member("ada");
        String id = add(ada, items, "{'" + name + "': 'x'}");
        assertThat(ada.get(items)).isEmpty();
        assertThat(ada.get(items + "/" + id).path(name).asText()).isEqualTo("x");
        assertThat(ada.get(blueprintOf(items) + "/charts/count")).isEqualTo(json("{'count': 1}"));
    }

    @Test
    void aPropertyNamedUserStandsInForTheOwner() {
        String items = entitiesOf(
                "items",
                "'permissionScope': 'user', 'properties': {'name': {'type': 'string'}, 'user': {'type': 'string'}}");
        Account ada = tenant.addUser("ada");
        add(ada.client(), items, "{'name': 'hers'}");
        add(admin, items, "{'name': 'not hers', 'user': '" + ada.id() + "'}");
        assertThat(names(ada.client(), items)).containsExactly("not hers");
    }

    @Test
    void aPlainFilterOnARelationGoesByTheIndex() {
        String tags = entitiesOf("tags", NAMED);
        String items = entitiesOf(
                "items", "'properties': {'name': {'type': 'string'}, 'tags': {'type': 'string', 'multi': true}}");
        String a = add(admin, tags, "{'name': 'a'}");
        add(admin, items, "{'name': 'early', 'tags': ['" + a + "']}");
        admin.put(blueprintOf(items), "{'relations': [{'key': 'tags', 'target': '" + tenant.unique("tags") + "'}]}");
        add(admin, items, "{'name': 'one', 'tags': ['" + a + "']}");
        String two = add(
                admin, items, "{'name': 'two', 'tags': ['" + a + "', '" + add(admin, tags, "{'name': 'b'}") + "']}");
        assertThat(names(admin, items + "?tags=" + a)).containsExactly("one");
        assertThat(names(admin, items + "?tags[$eq]=" + a)).containsExactly("early", "one", "two");
        assertThat(status(admin, items + "?$populate=true")).isEqualTo(500);
        assertThat(admin.get(items + "/" + two + "?$populate=true")
                        .at("/metadata/tags/metadata/name")
                        .asText())
                .isEqualTo("a");
    }

    @Test
    void populatingLosesWhatItCannotReach() {
        String tags = entitiesOf("tags", NAMED + ", 'permissionScope': 'tenant'");
        String items = entitiesOf(
                "items",
                "'properties': {'tag': {'type': 'string'}}, 'relations': [{'key': 'tag', 'target': '"
                        + tenant.unique("tags") + "'}]");
        Client ada = member("ada");
        String tag = add(admin, tags, "{'name': 'a'}");
        String item = items + "/" + add(ada, items, "{'tag': '" + tag + "'}");
        JsonNode listed = ada.get(items + "?$populate=true").get(0);
        assertThat(listed.path("metadata")).isEmpty();
        assertThat(listed.path("tag").asText()).isEqualTo(tag);
        assertThat(ada.get(item + "?$populate=true").path("tag").isNull()).isTrue();
        assertThat(ada.get(item + "?$populate=").path("tag").asText()).isEqualTo(tag);

        admin.put(item, "{'user': '" + NO_SUCH_ID + "'}");
        assertThat(admin.get(item + "?$populate=true").has("user")).isFalse();
        ada.post(items, "{}");
        assertThat(status(ada, items + "?$populate=true")).isEqualTo(500);
    }

    @Test
    void outerPopulatingGathersWhatPointsHere() {
        String tags = entitiesOf("tags", NAMED);
        String items = entitiesOf(
                "items",
                "'properties': {'name': {'type': 'string'}, 'tag': {'type': 'string'}}, 'relations': [{'key': 'tag', 'target': '"
                        + tenant.unique("tags") + "'}]");
        Client ada = member("ada");
        String tag = add(ada, tags, "{'name': 'used'}");
        add(ada, tags, "{'name': 'unused'}");
        add(ada, items, "{'name': 'hers', 'tag': '" + tag + "'}");
        add(admin, items, "{'name': 'not hers', 'tag': '" + tag + "'}");
        JsonNode found = ada.get(tags + "?$outerPopulate=items:" + tenant.unique("items"));
        assertThat(found.at("/0/items").findValuesAsText("name")).containsExactly("hers");
        assertThat(found.at("/1/items")).isEqualTo(json("[]"));
        assertThat(status(ada, tags + "?$outerPopulate=items:" + tenant.unique("missing")))
                .isEqualTo(500);
    }

    @Test
    void theBlueprintsScopeDecidesAndNoneMeansEveryone() {
        String items = entitiesOf(
                "items", NAMED + ", 'permissions': [{'operation': 'read', 'scope': 'user', 'roleBased': ['user']}]");
        Client ada = member("ada");
        String workspace = ada.get("/api/me").at("/workspace/_id").asText();
        admin.post(items, "{'name': 'near', 'workspace': '" + workspace + "'}");
        admin.post(items, "{'name': 'far', 'workspace': '" + NO_SUCH_ID + "'}");
        assertThat(names(ada, items)).containsExactly("near");
        assertThat(status(admin.with("x-bypass-admin", "1"), "POST", items, "{}"))
                .isEqualTo(403);
        admin.put(blueprintOf(items), "{'permissionScope': null}");
        assertThat(names(ada, items)).containsExactly("near", "far");
    }

    @Test
    void guestsListButNeverCount() {
        String items = entitiesOf(
                "items",
                NAMED
                        + ", 'permissions': [{'operation': 'read', 'scope': 'tenant', 'guest': true}, {'operation': 'create', 'guest': true}]");
        String id = add(tenant.asGuest().with("User-Agent", tenant.unique("guest")), items, "{'name': 'a'}");
        assertThat(names(tenant.asGuest(), items + "?$populate=true")).containsExactly("a");
        assertThat(status(admin, items + "/" + id + "?$populate=true")).isEqualTo(500);
        assertThat(status(tenant.asGuest(), blueprintOf(items) + "/charts/count"))
                .isEqualTo(401);
    }

    @Test
    void aCountCastsOnlyTheEntitysOwnFieldsAndASumNotEvenThose() {
        String charts = blueprintOf(goods()) + "/charts/";
        assertThat(admin.get(charts + "count?created[$gt]=2000-01-01&metadata.name=a&metadata.name=b"))
                .isEqualTo(json("{'count': 2}"));
        assertThat(admin.get(charts + "count?metadata.on=true")).isEqualTo(json("{'count': 0}"));
        assertThat(admin.get(charts + "sum?sum=n&user=" + tenant.admin().id())).isEqualTo(json("{'sum': 3}"));
        for (String query : List.of(
                "created[$gt]=2000-01-01", "user[$eq]=" + tenant.admin().id(), "metadata.name=a&metadata.name=b")) {
            assertThat(admin.get(charts + "sum?sum=n&" + query)).as(query).isEqualTo(json("{'sum': 0}"));
        }
        assertThat(status(admin, charts + "sum?sum=name")).isEqualTo(400);
        assertThat(status(admin, charts + "sum?sum=n&groupBy=unknown")).isEqualTo(400);
    }

    @Test
    void aDatetimeIsGroupedByWeekday() {
        String charts = blueprintOf(goods()) + "/charts/";
        // Databases differ in the day from which they count, so the group's number is not checked.
        assertThat(admin.get(charts + "sum?sum=n&groupBy=at&metadata.at[$exists]=true")
                        .path("groups")
                        .findValuesAsText("sum"))
                .containsExactly("3");
        assertThat(admin.get(charts + "sum?sum=n&groupBy=on").path("groups"))
                .isEqualTo(json("[{'group': null, 'sum': 0}, {'group': false, 'sum': 2}, {'group': true, 'sum': 1}]"));
    }

    @Test
    void otherChartsCountByGroup() {
        String charts = blueprintOf(goods()) + "/charts/";
        JsonNode bars = admin.get(charts + "bar?x=n");
        assertThat(bars.at("/xAxis/data")).isEqualTo(json("[null, 1, 2]"));
        assertThat(bars.at("/series/0/data")).isEqualTo(json("[1, 1, 1]"));
        assertThat(admin.get(charts + "pie?x=on&metadata.name=a").at("/series/0/data"))
                .isEqualTo(json("[{'value': 1, 'name': 'true'}]"));
        assertThat(status(admin, charts + "line")).isEqualTo(400);
    }

    /** Both dates are Sundays. */
    private String goods() {
        String items = entitiesOf("goods", GOODS);
        add(admin, items, "{'name': 'a', 'n': 1, 'on': true, 'at': '2026-03-01'}");
        add(admin, items, "{'name': 'b', 'n': 2, 'on': false, 'at': '2026-03-08'}");
        add(admin, items, "{'name': 'c'}");
        return items;
    }
}
