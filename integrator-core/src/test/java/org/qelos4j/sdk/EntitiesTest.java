package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.model.Entity;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeUser;

class EntitiesTest extends Shop {
    @Test
    void createsFindsUpdatesAndRemoves() {
        Entity<Product> tea = products.create(new Product("Tea", 9.5, null));
        assertThat(tea.user()).contains(ada.id());
        assertThat(tea.workspace()).contains(qelos.workspace("Café Nord").id());
        assertThat(tea.created()).isBeforeOrEqualTo(tea.updated());
        assertThat(products.find(tea.id())).contains(tea);

        products.update(tea.id(), new Product(null, null, Status.ACTIVE));
        products.update(tea.id(), Product.NAME, "Green tea");
        assertThat(products.update(tea.id(), Map.of("price", 11)).data())
                .isEqualTo(new Product("Green tea", 11.0, Status.ACTIVE));
        assertThat(products.update(tea.id(), Collections.singletonMap("price", null))
                        .data()
                        .price())
                .isNull();

        products.remove(tea.id());
        assertThat(products.find(tea.id())).isEmpty();
        assertThatThrownBy(() -> products.remove(tea.id())).isInstanceOf(QelosNotFoundException.class);
    }

    @Test
    void aMistypedBlueprintIsNotAMissingEntity() {
        assertThatThrownBy(() -> sdk.entities("prodcts").find("1")).isInstanceOf(QelosNotFoundException.class);
    }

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

    @ParameterizedTest
    @ValueSource(strings = {"all/", "all?x=1", "all#", "%61ll", "x/../all", "a|b^"})
    void anIdStaysOneSegment(String id) {
        add(Map.of("name", "Tea"));
        assertThatThrownBy(() -> products.remove(id)).isInstanceOf(QelosNotFoundException.class);
        assertThat(table.entities()).hasSize(1);
    }

    @Test
    void refusedDataNamesTheCause() {
        assertThatThrownBy(() -> products.create(new Product(null, 1.0, null)))
                .isInstanceOfSatisfying(
                        QelosValidationException.class,
                        e -> assertThat(e.status()).isEqualTo(406))
                .hasMessageContaining("name");
    }

    @Test
    void mapsTakeTimesAndNulls() {
        Map<String, Object> data = new HashMap<>(Map.of("name", "Tea", "launched", LocalDate.of(2026, 1, 5)));
        data.put("status", null);
        data.put("price", null);
        Map<String, Object> stored = sdk.entities("products").create(data).data();
        assertThat(stored).containsEntry("launched", "2026-01-05").containsEntry("price", null);
        assertThat(stored).doesNotContainKey("status").isUnmodifiable();
    }

    record Origin(@QelosName("city-name") String city) {}

    record Full(
            @QelosName("name") String title,
            BigDecimal price,
            boolean inStock,
            Instant sold,
            LocalDate launched,
            LocalTime opens,
            Origin origin,
            List<String> tags) {}

    @Test
    void recordsKeepTimesAndOddNames() {
        Full full = new Full(
                "Tea",
                new BigDecimal("9.95"),
                true,
                Instant.parse("2026-03-01T10:00:00.123Z"),
                LocalDate.of(2026, 1, 5),
                LocalTime.of(9, 30),
                new Origin("Kandy"),
                List.of("hot"));
        Entities<Full> all = sdk.entities("products", Full.class);
        Entity<Full> stored = all.create(full);
        assertThat(stored.data()).isEqualTo(full);
        assertThat(table.find(stored.id()).orElseThrow().metadata())
                .containsEntry("name", "Tea")
                .containsEntry("origin", Map.of("city-name", "Kandy"));

        String dated = add(Map.of("name", "Mug", "launched", "2026-01-05T23:00:00.000Z"));
        assertThat(all.find(dated).orElseThrow().data().launched()).isEqualTo(LocalDate.of(2026, 1, 5));
    }

    record Crossed(
            @QelosName("b") String a,
            @QelosName("a") String b,
            @QelosName("class") String class_,
            @QelosName("2nd") Boolean isSecond,
            String getX,
            String xURL) {}

    @Test
    void namesSurviveJavaBeanConventions() {
        var crossed = qelos.addBlueprint("crossed").optional("2nd", FakeBlueprint.Type.BOOLEAN);
        List.of("a", "b", "class", "getX", "xURL").forEach(name -> crossed.optional(name, FakeBlueprint.Type.STRING));
        Crossed data = new Crossed("1", "2", "3", true, "4", "5");
        Entity<Crossed> stored = sdk.entities("crossed", Crossed.class).create(data);
        assertThat(stored.metadata())
                .isEqualTo(Map.of("b", "1", "a", "2", "class", "3", "2nd", true, "getX", "4", "xURL", "5"));
        assertThat(stored.data()).isEqualTo(data);
    }

    @Test
    void aFractionIsNotCutToFitAnInteger() {
        record Whole(int price) {}
        String id = add(Map.of("name", "Tea", "price", 9.5));
        assertThatThrownBy(() -> sdk.entities("products", Whole.class).list())
                .isInstanceOf(QelosException.class)
                .hasMessageContainingAll(id, "\"price\"", "Whole");
    }

    @Test
    void anEnumValueAddedLaterIsReadAndNotLost() {
        String id = add(Map.of("name", "Tea", "status", "retired"));
        Entity<Product> tea = products.find(id).orElseThrow();
        assertThat(tea.data().status()).isEqualTo(Status.UNKNOWN);

        Entity<Product> renamed =
                products.update(id, new Product("Old tea", null, tea.data().status()));
        assertThat(renamed.metadata()).isEqualTo(Map.of("name", "Old tea", "status", "retired"));

        assertThatThrownBy(() -> products.create(tea.data())).isInstanceOf(QelosArgumentException.class);
        assertThatThrownBy(() -> products.update(id, Map.of("tags", List.of(Status.ACTIVE, Status.UNKNOWN))))
                .isInstanceOf(QelosArgumentException.class)
                .hasMessageContaining("\"tags\"");
    }

    @Test
    void propertiesDoNotReplaceTheEntitysOwnFields() {
        var notes = qelos.addBlueprint("notes");
        Map<String, Object> data = Map.of("identifier", "i", "user", "u", "created", "c", "metadata", "m");
        data.keySet().forEach(name -> notes.optional(name, FakeBlueprint.Type.STRING));
        Entities<Map<String, Object>> entities = sdk.entities("notes");

        Entity<Map<String, Object>> note = entities.create(data);
        assertThat(note.id()).isEqualTo(notes.entities().get(0).id());
        assertThat(note.user()).contains(ada.id());
        assertThat(note.created()).isAfter(Instant.EPOCH);
        assertThat(note.data()).isEqualTo(data);
        assertThat(entities.list(Query.where("user", "u"))).hasSize(1);
        assertThatThrownBy(() -> entities.list(Query.where(Property.USER, ada.id())))
                .isInstanceOf(QelosArgumentException.class);

        notes.addMany(ada, 600, i -> Map.of("identifier", "same"));
        assertThat(entities.stream().map(Entity::id)).hasSize(601).doesNotHaveDuplicates();
    }

    @Test
    void populatesRelations() {
        record Review(String text, String product) {}
        String tea = add(Map.of("name", "Tea"));
        qelos.addBlueprint("reviews")
                .required("text", FakeBlueprint.Type.STRING)
                .relation("product", "products")
                .add(ada, Map.of("text", "Good", "product", tea));
        Entities<Review> reviews = sdk.entities("reviews", Review.class);

        Entity<Review> review = reviews.list(Query.all().populate()).get(0);
        assertThat(review.data().product()).isEqualTo(tea);
        assertThat(review.user()).contains(ada.id());
        assertThat(names(products.relatedTo(review, "product"))).containsExactly("Tea");

        Entity<Review> plain = reviews.list().get(0);
        assertThat(qelos.calls().last().query()).doesNotContain("populate");
        assertThatThrownBy(() -> products.relatedTo(plain, "product")).hasMessageContaining("populate()");
    }

    @Test
    void onlyAnAdminSetsTheOwner() {
        FakeUser bob = qelos.addUser("bob@example.test").activeIn("Harbour");
        Owner owner = Owner.of(bob.id(), qelos.workspace("Harbour").id());
        Product book = new Product("Book", null, null);
        Entities<Product> asAdmin = as(admin()).entities(Product.BLUEPRINT);

        asAdmin.create(book, owner);
        assertThat(names(as(bob).entities(Product.BLUEPRINT).list())).containsExactly("Book");
        assertThatThrownBy(() -> products.create(book, owner)).isInstanceOf(QelosAccessException.class);
    }

    @Test
    void anOwnerDoesNotLandInAPropertyOfTheSameName() {
        FakeBlueprint tickets = qelos.addBlueprint("tickets").optional("user", FakeBlueprint.Type.STRING);
        var asAdmin = as(admin()).entities("tickets");
        Owner owner = Owner.of(ada.id(), null);

        assertThatThrownBy(() -> asAdmin.create(Map.of(), owner)).hasMessageContaining("property \"user\"");
        assertThat(tickets.entities()).isEmpty();
        assertThat(asAdmin.create(Map.of("user", "a caller"), owner).metadata()).containsEntry("user", "a caller");
    }

    @Test
    void aChartsSumOfZeroIsChecked() {
        products.create(new Product("Tea", 9.5, Status.ACTIVE));
        qelos.on("GET", "/api/blueprints/products/charts/sum").respond(200, "{\"sum\":0}");
        assertThat(products.sum("price", Query.all())).isEqualTo(9.5);
    }

    @Test
    void anEntitySerializesAsQelosSentIt() throws Exception {
        Entity<Product> tea = products.create(new Product("Tea", 9.5, Status.ACTIVE));
        assertThat(new JsonMapper().writeValueAsString(tea))
                .contains("\"identifier\":\"" + tea.id(), "\"metadata\":{\"name\":\"Tea\",\"price\":9.5");
    }
}
