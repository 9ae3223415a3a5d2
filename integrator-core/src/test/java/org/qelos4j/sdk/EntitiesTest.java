package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Shop.Product;
import org.qelos4j.sdk.Shop.Status;

class EntitiesTest extends Catalogue {
    @Test
    void createsFindsUpdatesAndRemoves() {
        Entity<Product> tea = products.create(new Product("Tea", 9.5, null));
        assertThat(tea.user()).contains(ada.id());
        assertThat(tea.workspace()).contains(cafe);
        assertThat(tea.created()).isBeforeOrEqualTo(tea.updated());
        assertThat(products.find(tea.id())).contains(tea);

        products.update(tea.id(), new Product(null, null, Status.ACTIVE));
        products.update(tea.id(), Product.NAME, "Green tea");
        assertThat(products.update(tea.id(), Map.of("price", 11)).data())
                .isEqualTo(new Product("Green tea", 11.0, Status.ACTIVE));

        products.remove(tea.id());
        assertThat(products.find(tea.id())).isEmpty();
        assertThatThrownBy(() -> products.remove(tea.id())).isInstanceOf(QelosNotFoundException.class);
    }

    @Test
    void aMistypedBlueprintIsNotAMissingEntity() {
        var missing = sdk.entities(tenant.unique("prodcts"));
        assertThatThrownBy(() -> missing.find("1")).isInstanceOf(QelosNotFoundException.class);
        assertThatThrownBy(missing::list).isInstanceOf(QelosNotFoundException.class);
        assertThatThrownBy(missing::count).isInstanceOf(QelosNotFoundException.class);
        assertThatThrownBy(() -> missing.list(Query.where("name", "Tea"))).isInstanceOf(QelosNotFoundException.class);
        assertThatThrownBy(() -> missing.create(Map.of())).isInstanceOf(QelosNotFoundException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"all/", "all?x=1", "all#", "%61ll", "x/../all", "a|b^"})
    void anIdStaysOneSegment(String id) {
        add(Map.of("name", "Tea"));
        assertThatThrownBy(() -> products.remove(id)).isInstanceOf(QelosNotFoundException.class);
        assertThat(stored(key)).hasSize(1);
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
    void mapsTakeTimes() {
        Map<String, Object> data = Map.of("name", "Tea", "launched", LocalDate.of(2026, 1, 5));
        assertThat(sdk.entities(key).create(data).data())
                .containsEntry("launched", "2026-01-05")
                .isUnmodifiable();
    }

    @Test
    void datesAndTimesAreReadAsPeopleTypedThem() {
        add(Map.of("name", "A", "opens", "9:05", "launched", "2026-3-1"));
        add(Map.of("name", "B", "opens", "24:00", "launched", "2026-03-01 10:00"));
        add(Map.of("name", "C", "opens", "9:5", "launched", "2026-03-01T23:30:00-05:00"));
        Entities<Full> all = sdk.entities(key, Full.class);
        assertThat(all.list().stream().map(entity -> entity.data().opens()))
                .containsExactly(LocalTime.of(9, 5), LocalTime.MIDNIGHT, LocalTime.of(9, 5));
        assertThat(all.list().stream().map(entity -> entity.data().launched())).containsOnly(LocalDate.of(2026, 3, 1));

        String ambiguous = add(Map.of("name", "D", "launched", "03/01/2026"));
        assertThatThrownBy(all::list)
                .isInstanceOf(QelosException.class)
                .hasMessageContainingAll(ambiguous, "\"launched\"");
    }

    @Test
    void anEntityWithNoPropertiesIsRead() {
        record Note(String text, Map<String, String> extra) {}
        var notes = sdk.entities(
                tenant.addBlueprint(
                        "notes", "{'properties': {'text': {'type': 'string'}, 'extra': {'type': 'object'}}}"),
                Note.class);
        notes.create(new Note(null, Map.of()));
        assertThat(notes.list().get(0).data()).isEqualTo(new Note(null, null));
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
        Entities<Full> all = sdk.entities(key, Full.class);
        Entity<Full> stored = all.create(full);
        assertThat(stored.data()).isEqualTo(full);
        assertThat(stored(key).get(0).path("name").asText()).isEqualTo("Tea");
        assertThat(stored(key).get(0).at("/origin/city-name").asText()).isEqualTo("Kandy");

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
        String crossed = tenant.addBlueprint("crossed", """
                {'properties': {'2nd': {'type': 'boolean'}, 'a': {'type': 'string'}, 'b': {'type': 'string'},
                  'class': {'type': 'string'}, 'getX': {'type': 'string'}, 'xURL': {'type': 'string'}}}
                """);
        Crossed data = new Crossed("1", "2", "3", true, "4", "5");
        Entity<Crossed> stored = sdk.entities(crossed, Crossed.class).create(data);
        assertThat(stored.metadata())
                .isEqualTo(Map.of("b", "1", "a", "2", "class", "3", "2nd", true, "getX", "4", "xURL", "5"));
        assertThat(stored.data()).isEqualTo(data);
    }

    @JsonNaming(PropertyNamingStrategies.LowerCaseStrategy.class)
    record ByJackson(String nAME, JsonNode origin) {}

    @Test
    void aRecordMayUseTheHostsJackson() {
        add(Map.of("name", "Tea", "origin", Map.of("city", "Kandy")));
        ByJackson tea = sdk.entities(key, ByJackson.class).list().get(0).data();
        assertThat(tea.nAME()).isEqualTo("Tea");
        assertThat(tea.origin().path("city").asText()).isEqualTo("Kandy");
    }

    @Test
    void aFractionIsNotCutToFitAnInteger() {
        record Whole(int price) {}
        String id = add(Map.of("name", "Tea", "price", 9.5));
        assertThatThrownBy(() -> sdk.entities(key, Whole.class).list())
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
        String notes = tenant.addBlueprint("notes", """
                {'properties': {'identifier': {'type': 'string'}, 'user': {'type': 'string'},
                  'created': {'type': 'string'}, 'metadata': {'type': 'string'}}}
                """);
        Map<String, Object> data = Map.of("identifier", "i", "user", "u", "created", "c", "metadata", "m");
        Entities<Map<String, Object>> entities = sdk.entities(notes);

        Entity<Map<String, Object>> note = entities.create(data);
        assertThat(note.id())
                .isEqualTo(tenant.entities(notes).get(0).path("identifier").asText());
        assertThat(note.user()).contains(ada.id());
        assertThat(note.created()).isAfter(Instant.EPOCH);
        assertThat(note.data()).isEqualTo(data);
        assertThat(entities.list(Query.where("user", "u"))).hasSize(1);
        assertThatThrownBy(() -> entities.list(Query.where(Property.USER, ada.id())))
                .isInstanceOf(QelosArgumentException.class);
    }

    @Test
    void anEntitySerializesAsQelosSentIt() throws Exception {
        Entity<Product> tea = products.create(new Product("Tea", 9.5, Status.ACTIVE));
        assertThat(new JsonMapper().writeValueAsString(tea))
                .contains("\"identifier\":\"" + tea.id(), "\"metadata\":{\"name\":\"Tea\",\"price\":9.5");
    }
}
