package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.sdk.Shop.names;
import static org.qelos4j.tenant.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.Entity;
import org.qelos4j.model.NewApiToken;
import org.qelos4j.sdk.Shop.Product;
import org.qelos4j.tenant.Account;

/** A write stores what it was given, or is refused. */
class EntityWritesTest extends Catalogue {
    private static final Map<String, ?> TEA = Map.of(
            "name",
            "Tea",
            "price",
            9.5,
            "inStock",
            true,
            "sold",
            "2026-03-01T10:00:00.000Z",
            "launched",
            "2026-01-05",
            "opens",
            "09:30",
            "origin",
            Map.of("city", "Kandy"),
            "tags",
            List.of("hot"));

    private void assertRefused(String id, String property, Object value, String reason) {
        assertThatThrownBy(() -> products.update(id, Collections.singletonMap(property, value)))
                .isInstanceOf(QelosArgumentException.class)
                .hasMessageContainingAll('"' + property + '"', reason);
    }

    @Test
    void nullClearsOnlyAList() {
        String id = add(TEA);
        List<JsonNode> before = stored(key);
        for (String property : List.of("name", "price", "inStock", "sold", "launched", "opens", "origin")) {
            assertRefused(id, property, null, "no way to clear");
        }
        assertRefused(id, "tags", Arrays.asList("hot", null), "null");
        assertThat(stored(key)).isEqualTo(before);

        assertThat(products.update(id, Collections.singletonMap("tags", null)).metadata())
                .doesNotContainKey("tags");
        assertThat(stored(key).get(0).has("tags")).isFalse();
    }

    @Test
    void aNullInANewEntityIsLeftOut() {
        Map<String, Object> data = new HashMap<>();
        TEA.keySet().forEach(property -> data.put(property, null));
        data.put("name", "Tea");
        assertThat(sdk.entities(key).create(data).data()).isEqualTo(Map.of("name", "Tea"));
        assertThat(stored(key)).containsExactly(json("{'name': 'Tea'}"));
    }

    @Test
    void aValueThatQelosWouldChangeIsRefused() {
        String id = add(TEA);
        List<JsonNode> before = stored(key);
        assertRefused(id, "tags", "cold", "Pass a list");
        for (Object notANumber : List.of("", " ", "0x10", true, List.of(5), List.of(), Double.POSITIVE_INFINITY)) {
            assertRefused(id, "price", notANumber, "finite number");
        }
        for (Object tooExact : List.of((1L << 53) + 1, new BigDecimal("0.12345678901234567890123"), "1e400")) {
            assertRefused(id, "price", tooExact, "more digits");
        }
        assertRefused(id, "origin", Map.of("serial", List.of(Long.MAX_VALUE)), "more digits");
        for (Object notATruth : List.of("no", "", 2, List.of(), Map.of())) {
            assertRefused(id, "inStock", notATruth, "true or false");
        }
        for (Object notAMoment : List.of(true, "03/01/2026", "2026-02-30T10:00:00Z", "1", List.of("2026-03-01"))) {
            assertRefused(id, "sold", notAMoment, "instant");
        }
        assertRefused(id, "launched", 20260105, "a date");
        assertRefused(id, "opens", LocalTime.of(9, 30, 15), "whole minutes");
        assertRefused(id, "colour", "red", "no property");
        assertThatThrownBy(() -> sdk.entities(key).create(Map.of("name", "Mug", "colour", "red")))
                .hasMessageContaining("no property \"colour\"");
        assertThat(stored(key)).isEqualTo(before);
    }

    @Test
    void textThatHasOneMeaningIsStoredAsThat() {
        String id = add(TEA);
        products.update(
                id, Map.of("price", "1e2", "inStock", "false", "sold", "2026-03-02T08:00", "opens", "10:15:00"));
        JsonNode tea = stored(key).get(0);
        assertThat(tea.path("price").asDouble()).isEqualTo(100);
        assertThat(tea.path("inStock")).isEqualTo(json("false"));
        assertThat(tea.path("sold").asText()).isEqualTo("2026-03-02T08:00:00.000Z");
        assertThat(tea.path("opens").asText()).isEqualTo("10:15");

        products.update(id, Map.of("price", 1L << 53, "sold", Instant.parse("2026-03-01T10:00:00.123456Z")));
        assertThat(stored(key).get(0).path("price").asLong()).isEqualTo(1L << 53);
        assertThat(stored(key).get(0).path("sold").asText()).isEqualTo("2026-03-01T10:00:00.123Z");
    }

    @Test
    void aRequiredBooleanIsNotTakenForFalse() {
        String forms =
                tenant.addBlueprint("forms", "{'properties': {'agreed': {'type': 'boolean', 'required': true}}}");
        assertThatThrownBy(() -> sdk.entities(forms).create(Map.of())).hasMessageContaining("\"agreed\" is required");
        assertThat(stored(forms)).isEmpty();
        assertThat(sdk.entities(forms).create(Map.of("agreed", false)).data()).containsEntry("agreed", false);
    }

    @Test
    void aCreateThatQelosFailsOnNamesTheCause() {
        String slots = tenant.addBlueprint("slots", "{'properties': {'at': {'type': 'time', 'required': true}}}");
        assertThatThrownBy(() -> sdk.entities(slots).create(Map.of())).hasMessageContaining("\"at\" is required");
        String guids = tenant.addBlueprint(
                "guids", "{'entityIdentifierMechanism': 'guid', 'properties': {'n': {'type': 'number'}}}");
        assertThatThrownBy(() -> sdk.entities(guids).create(Map.of("n", 1))).hasMessageContaining("guid,");
    }

    @Test
    void aListOfRelationsCanBeEmptied() {
        String carts = tenant.addBlueprint(
                "carts",
                "{'properties': {'items': {'type': 'string', 'multi': true}}, 'relations': [{'key': 'items', 'target': '%s'}]}"
                        .formatted(key));
        String cart =
                sdk.entities(carts).create(Map.of("items", List.of(add(TEA)))).id();
        sdk.entities(carts).update(cart, Map.of("items", List.of()));
        assertThat(stored(carts).get(0).path("items")).isEmpty();
    }

    @Test
    void whatOnlyTheReplyShowsIsThrown() {
        String id = products.create(new Product("Tea", 9.5, null)).id();
        tenant.asAdmin().put("/api/blueprints/" + key, "{'properties': {'name': {'title': 'Name', 'type': 'string'}}}");
        assertThatThrownBy(() -> products.update(id, Map.of("price", 11)))
                .isInstanceOfSatisfying(
                        QelosException.class, e -> assertThat(e.code()).isEqualTo("STORED_OTHERWISE"))
                .hasMessageContainingAll(id, "\"price\" holds nothing");
    }

    @Test
    void anUpdateMappingIsNoFailure() {
        String lines = tenant.addBlueprint(
                "lines",
                "{'properties': {'n': {'type': 'number'}, 'twice': {'type': 'number'}}, 'updateMapping': {'twice': '.metadata.n * 2'}}");
        assertThat(sdk.entities(lines).create(Map.of("n", 2, "twice", 0)).data())
                .containsEntry("twice", 4);
    }

    @Test
    void aRevokedTokenDoesNotWriteAsAGuest() {
        String posts = tenant.addBlueprint("posts", """
                {'permissionScope': 'user', 'properties': {'text': {'type': 'string'}}, 'permissions': [
                  {'operation': 'create', 'scope': 'user', 'guest': true},
                  {'operation': 'delete', 'scope': 'user', 'roleBased': ['*']}]}
                """);
        NewApiToken token =
                sdk.authentication().createApiToken("job", Instant.now().plusSeconds(3_600), cafe);
        var entities = open(builder -> builder.apiToken(token.secret())).entities(posts);
        String id = entities.create(Map.of("text", "Mine")).id();
        sdk.authentication().revokeApiToken(token.details().id());

        assertThatThrownBy(() -> entities.create(Map.of("text", "Late"))).isInstanceOf(QelosAccessException.class);
        assertThatThrownBy(() -> entities.remove(id)).isInstanceOf(QelosAccessException.class);
        assertThat(stored(posts)).hasSize(1);
    }

    @Test
    void onlyAnAdminSetsTheOwner() {
        Account bob = tenant.addUser("bob");
        Owner owner = Owner.of(bob.id(), tenant.addWorkspace("Harbour", bob));
        Product book = new Product("Book", null, null);
        String tea = add(TEA);
        assertThatThrownBy(() -> products.create(book, owner)).isInstanceOf(QelosAccessException.class);
        assertThatThrownBy(() -> products.move(tea, owner)).isInstanceOf(QelosAccessException.class);
        assertThat(stored(key)).hasSize(1);

        Entities<Product> asAdmin = as(tenant.admin()).entities(key, Product.class);
        asAdmin.create(book, owner);
        assertThat(asAdmin.move(tea, owner).user()).contains(bob.id());
        assertThat(names(as(bob).entities(key, Product.class).list())).containsExactly("Tea", "Book");
        assertThat(products.list()).isEmpty();

        Entity<Product> back = asAdmin.move(tea, Owner.of(null, cafe));
        assertThat(back.user()).contains(bob.id());
        assertThat(products.list()).hasSize(1);
        assertThatThrownBy(() -> asAdmin.move(tea, Owner.of("bob", null))).hasMessageContaining("not an id");
    }

    @Test
    void anOwnerDoesNotLandInAPropertyOfTheSameName() {
        String tickets = tenant.addBlueprint("tickets", "{'properties': {'user': {'type': 'string'}}}");
        var asAdmin = as(tenant.admin()).entities(tickets);
        Owner owner = Owner.of(ada.id(), null);

        assertThatThrownBy(() -> asAdmin.create(Map.of(), owner)).hasMessageContaining("property \"user\"");
        assertThat(stored(tickets)).isEmpty();
        String id = asAdmin.create(Map.of("user", "a caller"), owner).id();
        assertThatThrownBy(() -> asAdmin.move(id, owner)).hasMessageContaining("property \"user\"");
        assertThat(stored(tickets)).containsExactly(json("{'user': 'a caller'}"));
    }

    @Test
    void updatedIsTheTimeOfTheLastChange() {
        String tea = add(TEA);
        add(Map.of("name", "Mug"));
        Entities<Product> asAdmin = as(tenant.admin()).entities(key, Product.class);
        Entity<Product> changed = asAdmin.update(tea, Map.of("price", 11));
        Instant last = Instant.parse(
                tenant.entities(key).get(0).at("/auditInfo/updated/timestamp").asText());

        assertThat(changed.updated()).isEqualTo(last).isAfter(changed.created());
        assertThat(asAdmin.find(tea).orElseThrow().updated()).isEqualTo(last);
        assertThat(names(products.list(Query.where(Property.UPDATED.atLeast(last)))))
                .containsExactly("Tea");
        assertThat(names(products.list(Query.where(Property.UPDATED.lessThan(last)))))
                .containsExactly("Mug");
        assertThat(products.count(Query.where(Property.UPDATED.greaterThan(last))))
                .isZero();
        assertThat(products.count(
                        Query.where(Property.UPDATED.atMost(last)).and(Property.UPDATED.atLeast(Instant.EPOCH))))
                .isEqualTo(2);
        assertThat(products.update(tea, Map.of("price", 12)).updated()).isAfter(changed.created());
        assertThatThrownBy(() -> products.list(Query.all().sortDescending(Property.UPDATED)))
                .hasMessageContaining("never changes");
    }
}
