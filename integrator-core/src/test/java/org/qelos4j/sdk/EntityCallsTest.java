package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.model.Entity;
import org.qelos4j.testkit.FakeBlueprint;

/** Which calls the entity operations make, which only the stand-in can tell. */
class EntityCallsTest extends Shop {
    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"all", "ALL", "aLl", ".", "..", "", " "})
    void refusesAnIdThatIsAnotherPath(String id) {
        assertThatThrownBy(() -> products.remove(id)).isInstanceOf(QelosArgumentException.class);
        assertThatThrownBy(() -> products.find(id)).isInstanceOf(QelosArgumentException.class);
        assertThatThrownBy(() -> products.update(id, Map.of())).isInstanceOf(QelosArgumentException.class);
        assertThatThrownBy(() -> sdk.entities(id).list()).isInstanceOf(QelosArgumentException.class);
        assertThat(qelos.calls().count()).isZero();
    }

    @Test
    void aChartsSumOfZeroIsChecked() {
        products.create(new Product("Tea", 9.5, Status.ACTIVE));
        qelos.on("GET", "/api/blueprints/products/charts/sum").respond(200, "{\"sum\":0}");
        assertThat(products.sum("price", Query.all())).isEqualTo(9.5);
    }

    @Test
    void countsManyWithFewCalls() {
        table.addMany(ada, 1_000, i -> Map.of("name", "Bulk", "price", 100 + i));
        for (int expected : List.of(0, 99, 100, 101, 199, 200, 201, 400, 777, 1_000)) {
            qelos.calls().clear();
            assertThat(products.count(Query.where(Product.PRICE.atLeast(1_100.0 - expected))))
                    .isEqualTo(expected);
            assertThat(qelos.calls().count()).isLessThan(18);
        }
    }

    @Test
    void readsTheBlueprintOnceAndAgainWhenAPropertyIsNew() {
        products.list(Query.where("name", "Tea"));
        products.list(Query.where("price", 3));
        assertThat(qelos.calls().count("GET", "/api/blueprints/products")).isEqualTo(1);

        table.optional("colour", FakeBlueprint.Type.STRING);
        add(Map.of("name", "Pot", "colour", "red"));
        assertThat(names(products.list(Query.where("colour", "red")))).containsExactly("Pot");
    }

    @Test
    void aRefusedQueryIsNotSent() {
        Query query = Query.where("price", 9.5);
        assertThatThrownBy(() -> products.list(query)).isInstanceOf(QelosArgumentException.class);
        assertThat(qelos.calls().count("GET", ENTITIES)).isZero();
    }

    @Test
    void aCountByTextIsOneChart() {
        add(Map.of("name", "Tea", "status", "active"));
        assertThat(products.count(Query.where("status", "active"))).isEqualTo(1);
        assertThat(qelos.calls().count("GET", ENTITIES)).isZero();
    }

    @Test
    void aPlainListIsOneCall() {
        add(Map.of("name", "Tea"));
        assertThat(products.list()).hasSize(1);
        assertThat(qelos.calls().count()).isEqualTo(1);
    }

    @Test
    void aStreamMissesNothingWhereAPropertyHidesTheId() {
        qelos.addBlueprint("notes")
                .optional("identifier", FakeBlueprint.Type.STRING)
                .addMany(ada, 600, i -> Map.of("identifier", "same"));
        assertThat(sdk.entities("notes").stream().map(Entity::id)).hasSize(600).doesNotHaveDuplicates();
    }
}
