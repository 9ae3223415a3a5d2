package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.testkit.FakeBlueprint.Type.BOOLEAN;
import static org.qelos4j.testkit.FakeBlueprint.Type.DATE;
import static org.qelos4j.testkit.FakeBlueprint.Type.DATETIME;
import static org.qelos4j.testkit.FakeBlueprint.Type.NUMBER;
import static org.qelos4j.testkit.FakeBlueprint.Type.OBJECT;
import static org.qelos4j.testkit.FakeBlueprint.Type.STRING;
import static org.qelos4j.testkit.FakeBlueprint.Type.TIME;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EntitiesTest extends StandInTest {
    private static final String ITEMS = "/api/blueprints/items/entities";

    private final FakeUser ada = qelos.addUser("ada").activeIn("Acme");
    private final FakeUser bob = qelos.addUser("bob").activeIn("Acme");
    private final FakeUser cy = qelos.addUser("cy").activeIn("Other");
    private final FakeBlueprint items = qelos.addBlueprint("items")
            .required("name", STRING)
            .optional("price", NUMBER)
            .oneOf("status", "on", "off");

    @Test
    void theScopeDecidesWhoSeesWhat() throws IOException {
        List.of(ada, bob, cy).forEach(user -> items.add(user, Map.of("name", user.username())));
        assertThat(names("")).containsExactly("ada", "bob");
        assertThat(names("?workspace=" + qelos.workspace("Other").id())).containsExactly("ada", "bob");
        assertThat(get(as(ada), ITEMS + "/" + items.entities().get(2).id()).status())
                .isEqualTo(404);
        items.scope(FakeBlueprint.Scope.USER);
        assertThat(names("")).containsExactly("ada");
        items.scope(FakeBlueprint.Scope.TENANT);
        assertThat(names("")).containsExactly("ada", "bob", "cy");
        assertThat(get(bearer(ada.expiredTokenPair().accessToken()), ITEMS).status())
                .isEqualTo(403);
    }

    @Test
    void anAdminReachesEveryWorkspaceAndChoosesOwners() throws IOException {
        Map<String, String> admin = as(qelos.addUser("root", "admin").activeIn("Acme"));
        String other = qelos.workspace("Other").id();
        String owned =
                "{'identifier':'mine','user':'" + cy.id() + "','workspace':'" + other + "','metadata':{'name':'x'}}";
        String id = ok(send(admin, "POST", ITEMS, owned)).path("identifier").asText();
        String own = ok(send(as(ada), "POST", ITEMS, owned)).path("identifier").asText();

        assertThat(id).isNotEqualTo("mine");
        assertThat(each(read(admin, ITEMS), "user")).containsExactly(cy.id(), ada.id());
        assertThat(each(read(admin, ITEMS + "?workspace=" + other), "identifier"))
                .containsExactly(id);
        assertThat(each(read(admin, ITEMS + "?bypassAdmin=true"), "identifier")).containsExactly(own);
        ok(send(admin, "PUT", ITEMS + "/" + id, owned));
        assertThat(send(admin, "PUT", ITEMS + "/" + own, owned).status()).isEqualTo(200);
        assertThat(items.find(own).orElseThrow().userId()).contains(cy.id());
    }

    @Test
    void aBlueprintFileBringsItsPermissionsAndSchemas() throws IOException {
        qelos.addBlueprintJson("""
                {"identifier": "posts", "permissionScope": "workspace",
                 "permissions": [{"operation": "read", "scope": "tenant", "guest": true},
                                 {"operation": "create", "scope": "workspace", "workspaceRoleBased": ["writer"], "workspaceLabelsBased": ["paid"]}],
                 "properties": {"stars": {"type": "number", "min": 1, "max": 5},
                                "size": {"type": "object", "schema": {"type": "object", "required": ["w"], "properties": {"w": {"type": "integer"}}}}}}
                """);
        String posts = "/api/blueprints/posts/entities";
        ada.memberOf("Acme", "writer");
        assertThat(send(as(ada), "POST", posts, "{}").status()).isEqualTo(403);
        qelos.workspace("Acme").withLabels("paid");
        assertThat(send(as(bob), "POST", posts, "{}").status()).isEqualTo(403);
        for (String bad : List.of("{'stars':0}", "{'stars':6}", "{'size':{}}", "{'size':{'w':1.5}}", "{'size':[]}")) {
            assertThat(send(as(ada), "POST", posts, bad).status()).as(bad).isEqualTo(406);
        }
        ok(send(as(ada), "POST", posts, "{'stars':5,'size':{'w':2}}"));
        assertThat(each(read(NOBODY, posts), "identifier"))
                .singleElement()
                .asString()
                .hasSize(24);
    }

    @Test
    void valuesAreStoredInQelosForms() throws IOException {
        items.optional("at", DATETIME)
                .optional("day", DATE)
                .optional("time", TIME)
                .optional("map", OBJECT);
        String id = items.add(
                ada,
                Map.of(
                        "name",
                        "x",
                        "price",
                        2.0,
                        "at",
                        OffsetDateTime.parse("2026-01-02T03:04+02:00"),
                        "day",
                        LocalDate.of(2026, 3, 1),
                        "time",
                        "9:05:30",
                        "map",
                        Map.of("a", "b")));
        assertThat(items.find(id).orElseThrow().metadata())
                .isEqualTo(Map.of(
                        "name",
                        "x",
                        "price",
                        2,
                        "at",
                        "2026-01-02T01:04:00.000Z",
                        "day",
                        "2026-03-01",
                        "time",
                        "9:05",
                        "map",
                        Map.of("a", "b")));
        assertThat(send(as(ada), "PUT", ITEMS + "/" + id, "{'map':{'a':1}}").status())
                .isEqualTo(406);
    }

    @Test
    void seedingNamesWhatIsWrong() {
        assertThatThrownBy(() -> items.add(ada, Map.of("price", 1)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("'name' is missing");
        assertThatThrownBy(() -> items.add(ada, Map.of("name", "x", "prize", 1)))
                .hasMessageContaining("no property 'prize'");
        assertThatThrownBy(() -> qelos.addBlueprint("items"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("already");
        assertThatThrownBy(() -> qelos.addBlueprintJson("{"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("JSON");
        assertThat(items.entities()).isEmpty();
    }

    @Test
    void propertiesOverwriteTheTopLevel() throws IOException {
        String id = items.optional("id", STRING)
                .optional("user", STRING)
                .add(ada, Map.of("name", "x", "id", "mine", "user", "me"));
        JsonNode entity = read(as(ada), ITEMS + "/" + id + "?$populate=false");
        assertThat(entity.path("id").asText()).isEqualTo("mine");
        assertThat(entity.path("user").asText()).isEqualTo("me");
        assertThat(entity.at("/workspace/name").asText()).isEqualTo("Acme");
    }

    @Test
    void allInAnyCaseDeletesWhatTheCallerReaches() throws IOException {
        List.of(ada, bob, cy).forEach(user -> items.add(user, Map.of("name", user.username())));
        assertThat(ok(send(as(ada), "DELETE", ITEMS + "/aLL", ""))
                        .path("deletedCount")
                        .asInt())
                .isEqualTo(2);
        assertThat(items.entities())
                .extracting(entity -> entity.metadata().get("name"))
                .containsExactly("cy");
    }

    @Test
    void queriesKeepTheirTraps() throws IOException {
        items.optional("sold", BOOLEAN);
        String first = items.add(ada, Map.of("name", "a.c", "price", 20, "status", "on", "sold", true));
        items.add(ada, Map.of("name", "abc", "price", 5, "status", "off", "sold", false));
        items.add(ada, Map.of("name", "z", "price", 20));

        assertThat(names("?price[$in][]=20")).isEmpty();
        assertThat(names("?price=20.9")).containsExactly("a.c", "z");
        assertThat(names("?sold[$ne]=false")).containsExactly("abc");
        assertThat(names("?$q=a.c&$qProps=status,name")).containsExactly("a.c", "abc");
        assertThat(get(as(ada), ITEMS + "?$q=(&$qProps=name").status()).isEqualTo(500);
        assertThat(names("?status[$ne]=on")).containsExactly("abc", "z");
        assertThat(names("?$sort=-metadata.price&$sort=-metadata.name")).containsExactly("z", "a.c", "abc");
        assertThat(names("?identifier[$gt]=" + first + "&$sort=-identifier")).containsExactly("z", "abc");
        assertThat(names("?created[$gte]=2000-01-01&$limit=2&$page=2")).containsExactly("z");
        assertThat(names("?$limit=2&$page=9")).isEmpty();
    }

    @Test
    void sumsComeWholeOrByGroup() throws IOException {
        items.add(ada, Map.of("name", "a", "price", 1.5, "status", "on"));
        items.add(ada, Map.of("name", "b", "price", 2, "status", "on"));
        items.add(ada, Map.of("name", "c", "price", 4, "status", "off"));
        items.add(cy, Map.of("name", "d", "price", 100));
        String sum = "/api/blueprints/items/charts/sum?sum=price";
        assertThat(read(as(ada), sum + "&metadata.status=off")).isEqualTo(json("{'sum':4}"));
        assertThat(read(as(ada), sum + "&groupBy=status"))
                .isEqualTo(json("{'sum':7.5,'groups':[{'group':'off','sum':4},{'group':'on','sum':3.5}]}"));
    }

    @Test
    void weekdaysCountFromSundayAsInMongoDb() throws IOException {
        items.optional("at", DATETIME).add(ada, Map.of("name", "a", "price", 2, "at", "2026-03-01"));
        assertThat(read(as(ada), "/api/blueprints/items/charts/sum?sum=price&groupBy=at")
                        .path("groups"))
                .isEqualTo(json("[{'group':1,'sum':2}]"));
    }

    @Test
    void aWriteShowsInTheNextList() throws IOException {
        String id = items.add(ada, Map.of("name", "b"));
        assertThat(names("?$sort=metadata.name")).containsExactly("b");
        items.add(ada, Map.of("name", "a"));
        assertThat(names("?$sort=metadata.name")).containsExactly("a", "b");
        ok(send(as(ada), "DELETE", ITEMS + "/" + id, ""));
        assertThat(names("?$sort=metadata.name")).containsExactly("a");
    }

    @Test
    void aHundredThousandEntitiesPageInOrder() throws IOException {
        int count = 100_000;
        items.addMany(ada, count, i -> Map.of("name", "n" + i, "price", i * 7919L % count));
        int expected = 0;
        for (int page = 1; page <= 201; page++) {
            for (JsonNode entity :
                    read(as(ada), ITEMS + "?price[$gte]=0&$sort=metadata.price&$limit=500&$page=" + page)) {
                assertThat(entity.path("price").asInt()).isEqualTo(expected++);
            }
        }
        assertThat(expected).isEqualTo(count);
    }

    @Test
    void theCacheLapsesAndNeverHidesWhatATestAdds() throws IOException {
        Map<String, String> admin =
                Map.of("x-api-key", qelos.addUser("root", "admin").apiToken());
        String notes = "/api/blueprints/notes";
        assertThat(get(admin, notes + "/entities").status()).isEqualTo(404);
        qelos.addBlueprint("notes");
        assertThat(read(admin, notes + "/entities")).isEmpty();

        qelos.freezeClock();
        ok(send(admin, "DELETE", notes, ""));
        assertThatThrownBy(() -> qelos.blueprint("notes")).hasMessageContaining("no blueprint");
        qelos.advance(Duration.ofMinutes(90));
        assertThat(read(admin, notes + "/entities")).isEmpty();
        qelos.advance(Duration.ofMinutes(11));
        assertThat(get(admin, notes + "/entities").status()).isEqualTo(404);
    }

    @Test
    void aGuestWritesAgainAfterAPause() throws IOException {
        qelos.addBlueprintJson("""
                {"identifier": "notes", "permissions": [{"operation": "create", "guest": true}]}""");
        String notes = "/api/blueprints/notes/entities";
        qelos.freezeClock();
        for (int i = 0; i < 11; i++) {
            ok(send(NOBODY, "POST", notes, "{}"));
            qelos.advance(Duration.ofSeconds(4));
        }
        assertThat(send(NOBODY, "POST", notes, "{}").status()).isEqualTo(403);
        qelos.advance(Duration.ofSeconds(2));
        ok(send(NOBODY, "POST", notes, "{}"));
    }

    @Test
    void aSnapshotKnowsTheTimeOfTheLastChange() throws IOException {
        qelos.freezeClock();
        String id = items.add(ada, Map.of("name", "a"));
        qelos.advance(Duration.ofMinutes(1));
        ok(send(as(ada), "PUT", ITEMS + "/" + id, "{}"));
        FakeEntity entity = items.find(id).orElseThrow();
        assertThat(entity.updated()).isEqualTo(entity.created().plusSeconds(60));
    }

    @Test
    void aMappingBeyondTheSubsetSaysSo() throws IOException {
        qelos.addBlueprintJson("""
                {"identifier": "notes", "properties": {"n": {"type": "number"}}, "updateMapping": {"n": ".metadata | length"}}""");
        RawHttp.Response reply =
                send(as(qelos.addUser("root", "admin")), "POST", "/api/blueprints/notes/entities", "{}");
        assertThat(reply.status()).isEqualTo(501);
        assertThat(reply.body()).contains("FakeQelos cannot run", ".metadata | length");
        assertThat(qelos.blueprint("notes").entities()).isEmpty();
    }

    private List<String> names(String query) throws IOException {
        return each(read(as(ada), ITEMS + query), "name");
    }
}
