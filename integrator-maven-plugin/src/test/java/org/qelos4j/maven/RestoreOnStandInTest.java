package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.testkit.FakeBlueprint;

/** What needs a fault, the record of calls, or a password that only the stand-in shows. */
class RestoreOnStandInTest extends TwoTenants {
    @Test
    void writesEachEntityOnceInDependencyOrder() {
        dumpShop();

        assertThat(target.restore(dump)).containsSubsequence("products: 2 of 2", "comments: 1 of 1", "3 created");

        assertThat(target.values("comments", "product"))
                .containsExactly(
                        target.qelos.blueprint("products").entities().get(0).id());
        assertThat(target.qelos.calls().count("PUT", ENTITIES + "/*")).isZero();
    }

    @Test
    void waitsOutARateLimit() {
        dumpShop();
        target.qelos.on("POST", ENTITIES).times(2).respond(429, Map.of("Retry-After", "0"), "");

        assertThat(target.restore(dump)).contains("3 created, 0 updated, 0 failed");
    }

    @Test
    void stopsWhenQelosKeepsFailing() {
        products(source).addMany(ada, 50, i -> Map.of("name", "P" + i));
        source.dump(dump);
        target.qelos.on("POST", ENTITIES).respond(503);

        assertThatThrownBy(() -> target.restore(dump)).hasMessageContainingAll("keeps failing", "5 failed");

        target.qelos.clearFaults();
        assertThat(target.restore(dump)).contains("50 created");
    }

    @Test
    void aFewEntitiesAreLookedUpInALargeTenantNotListed() {
        FakeBlueprint products = products(target);
        String id = products.add(target.admin, Map.of("name", "Old"));
        products.addMany(target.admin, 600, i -> Map.of("name", "P" + i));
        page("products", "[{'identifier': '" + id + "', 'name': 'New'}]");

        assertThat(target.restore(dump)).contains("0 created, 1 updated");

        assertThat(target.qelos.calls().count("GET", ENTITIES)).isZero();
    }

    @Test
    void aNewUsersPasswordIsRandomAndIsWrittenNowhere() throws IOException {
        dumpShop();

        String log = target.restore(dump);

        String password = target.qelos.user("ada@example.test").password();
        assertThat(password).hasSizeGreaterThan(40);
        assertThat(log + Goals.files(dump)).contains("random passwords").doesNotContain(password);
    }

    @Test
    void newUsersCanBeGivenAPasswordWhichARefusalDoesNotShow() {
        dumpShop();
        target.environment.put("QELOS_NEW_USER_PASSWORD", "hush-hush");
        target.qelos.on("POST", "/api/users").times(1).respond(400, "{\"message\": \"hush-hush is weak\"}");

        assertThatThrownBy(() -> target.restore(dump))
                .hasMessageContainingAll("ada@example.test", "is weak")
                .hasMessageNotContaining("hush")
                .hasNoCause();
        assertThat(target.restore(dump)).doesNotContain("hush");
        assertThat(target.qelos.user("ada@example.test").password()).isEqualTo("hush-hush");
    }

    @Test
    void aDryRunSendsNoWrite() {
        dumpShop();

        target.restore(Goals.options(dump, Selection.ALL, null, true, true));

        assertThat(target.writes()).isZero();
    }

    @Test
    void aWorkspaceThatIsRefusedStopsOnlyItsOwnEntities() {
        dumpShop();
        Goals.write(dump.resolve("entities/products/more.json"), "[{'name': 'Free'}]");
        target.qelos.on("POST", "/api/workspaces").times(1).respond(400);

        assertThatThrownBy(() -> target.restore(dump))
                .hasMessageContainingAll("cannot create the workspace", "1 created, 0 updated, 3 failed");

        assertThat(target.restore(dump)).contains("3 created, 1 updated, 0 failed");
    }

    @Test
    void rulesThatAnEarlierRunHeldBackAreAddedByTheNext() {
        Goals.write(dump.resolve("blueprints/seats.blueprint.json"), """
                {'identifier': 'seats', 'properties': {'name': {'type': 'string'}},
                 'limitations': [{'scope': 'tenant', 'value': 1}]}""");
        page("seats", "[{'name': 'A'}, {'name': 'B'}]");
        target.qelos.on("PUT", "/api/blueprints/seats").respond(503);
        assertThatThrownBy(() -> target.restore(dump)).hasMessageContaining("lacks some of its rules");
        target.qelos.clearFaults();

        assertThat(target.restore(dump)).contains("2 created");

        target.pull(work);
        assertThat(Json.read(work.resolve("seats.blueprint.json"))
                        .at("/limitations/0/value")
                        .asInt())
                .isOne();
    }
}
