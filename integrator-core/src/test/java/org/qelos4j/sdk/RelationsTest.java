package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.sdk.Shop.names;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.Entity;

class RelationsTest extends Catalogue {
    record Review(String product) {}

    private final String tea = add(Map.of("name", "Tea"));
    private final String mug = add(Map.of("name", "Mug"));

    private String pointing(String name, String property, boolean multi) {
        return tenant.addBlueprint(
                name,
                "{'properties': {'%s': {'type': 'string', 'multi': %s}}, 'relations': [{'key': '%s', 'target': '%s'}]}"
                        .formatted(property, multi, property, key));
    }

    @Test
    void populatesARelation() {
        Entities<Review> reviews = sdk.entities(pointing("reviews", "product", false), Review.class);
        reviews.create(new Review(tea));

        Entity<Review> review = reviews.list(Query.all().populate()).get(0);
        assertThat(review.data().product()).isEqualTo(tea);
        assertThat(review.user()).contains(ada.id());
        assertThat(review.field("user").orElseThrow().toString()).contains("firstName=ada");
        assertThat(review.metadata().get("product")).isInstanceOf(Map.class);
        assertThat(names(products.relatedTo(review, "product"))).containsExactly("Tea");
        assertThatThrownBy(() -> reviews.relatedTo(review, "product")).hasMessageContaining("does not point to");
        assertThatThrownBy(() -> products.relatedTo(reviews.list().get(0), "product"))
                .hasMessageContaining("populate()");
    }

    @Test
    void aTargetThatIsGoneKeepsItsId() {
        Entities<Review> reviews = sdk.entities(pointing("reviews", "product", false), Review.class);
        reviews.create(new Review(tea));
        products.remove(tea);

        Entity<Review> review =
                reviews.stream(Query.all().populate()).findFirst().orElseThrow();
        assertThat(review.data().product()).isEqualTo(tea);
        assertThat(products.relatedTo(review, "product")).isEmpty();
    }

    @Test
    void aListOfRelationsIsFollowedInItsOrder() {
        var carts = sdk.entities(pointing("carts", "items", true));
        carts.create(Map.of("items", List.of(mug, tea)));

        var cart = carts.list(Query.all().populate()).get(0);
        assertThat(cart.data()).containsEntry("items", List.of(mug, tea));
        assertThat(names(products.relatedTo(cart, "items"))).containsExactly("Mug", "Tea");
    }

    @Test
    void aFilterFindsEveryListThatHoldsTheTarget() {
        var carts = sdk.entities(pointing("carts", "items", true));
        for (List<String> items : List.of(List.of(tea), List.of(tea, mug), List.of(mug))) {
            carts.create(Map.of("items", items));
        }
        Property<Object, String> items = Property.of("items");
        assertThat(carts.list(Query.where(items, tea))).hasSize(2);
        assertThat(carts.count(Query.where(items, mug))).isEqualTo(2);
        assertThat(carts.list(Query.where(items.in(List.of(tea, mug))))).hasSize(3);
        assertThat(carts.list(Query.where(items.isNot(tea)))).hasSize(1);
    }

    @Test
    void aFilterFindsEntitiesThatAreOlderThanTheRelation() {
        String reviews = tenant.addBlueprint("reviews", "{'properties': {'product': {'type': 'string'}}}");
        add(asAda, reviews, Map.of("product", tea));
        tenant.asAdmin()
                .put(
                        "/api/blueprints/" + reviews,
                        Map.of("relations", List.of(Map.of("key", "product", "target", key))));
        assertThat(sdk.entities(reviews).list(Query.where("product", tea))).hasSize(1);
    }
}
