package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.sdk.Shop.names;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Shop.Product;
import org.qelos4j.sdk.Shop.Status;
import org.qelos4j.tenant.Account;

/** Where Qelos answers wrongly, a raw request shows the wrong answer beside ours. */
class QueryTest extends Catalogue {
    @BeforeEach
    void stock() {
        add(Map.of(
                "name", "Tea",
                "price", 9.5,
                "status", "active",
                "inStock", true,
                "tags", List.of("hot", "leaf"),
                "sold", "2026-03-01T10:00:00Z",
                "launched", "2026-01-05",
                "opens", "09:30",
                "origin", Map.of("city", "Kandy")));
        add(Map.of("name", "Mug + Lid (a.b)", "price", 20, "status", "active", "inStock", false));
        add(Map.of("name", "Spoon", "price", 3, "status", "draft"));
    }

    private List<String> found(Query query) {
        return names(products.list(query)).stream()
                .map(name -> name.substring(0, 3))
                .toList();
    }

    private List<String> found(Condition condition) {
        return found(Query.where(condition));
    }

    private List<?> raw(String query) {
        return sdk.request("GET", entitiesOf(key) + "?" + query).asList(Map.class).stream()
                .map(entity -> entity.get("name").toString().substring(0, 3))
                .toList();
    }

    private void assertRefused(Query query, String reason) {
        assertThatThrownBy(() -> products.list(query))
                .isInstanceOf(QelosArgumentException.class)
                .hasMessageContaining(reason);
        assertThatThrownBy(() -> products.count(query)).isInstanceOf(QelosArgumentException.class);
        assertThatThrownBy(() -> products.stream(query).toList()).isInstanceOf(QelosArgumentException.class);
    }

    @Test
    void sortsByAProperty() {
        assertThat(raw("$sort=-price")).hasSize(3).isNotEqualTo(List.of("Mug", "Tea", "Spo"));
        assertThat(found(Query.all().sortDescending("price"))).containsExactly("Mug", "Tea", "Spo");
        assertThat(found(Query.all().sortAscending(Product.STATUS).sortDescending(Product.PRICE)))
                .containsExactly("Mug", "Tea", "Spo");
    }

    @Test
    void sortsAndFiltersByTheEntitysOwnFields() {
        String id = add(Map.of("name", "Cup"));
        Instant between = products.find(id).orElseThrow().created();
        assertThat(found(Query.all().sortDescending("created").limit(1))).containsExactly("Cup");
        assertThat(found(Property.CREATED.atLeast(between))).containsExactly("Cup");
        assertThat(found(Query.where("id", id))).containsExactly("Cup");
    }

    @Test
    void refusesFractions() {
        assertThat(raw("price[$gte]=9.9")).isEqualTo(List.of("Tea", "Mug"));
        assertRefused(Query.where(Product.PRICE.atLeast(9.9)), "fraction");
        assertRefused(Query.where("price", 9.5), "fraction");
        assertRefused(Query.where("price", "9.5"), "fraction");
        assertRefused(Query.where("price", "cheap"), "takes a number");
        assertRefused(Query.where("price", Double.NaN), "takes a number");
        assertRefused(Query.where("price", "1e999999999"), "smaller number");
    }

    @Test
    void comparesWholeNumbersHoweverTheyAreWritten() {
        assertThat(found(Query.where("price", 20.0))).containsExactly("Mug");
        assertThat(found(Query.where("price", new BigDecimal("2E+1")))).containsExactly("Mug");
        assertThat(found(Product.PRICE.lessThan(1e21))).hasSize(3);
        assertThat(found(Query.where(Product.PRICE.greaterThan(3.0)).and(Product.PRICE.atMost(19.0))))
                .containsExactly("Tea");
        assertThat(found(Query.where(Product.PRICE, 20.0).and(Product.PRICE.atLeast(0.0))))
                .containsExactly("Mug");
        assertThat(found(Product.PRICE.isNot(20.0))).containsExactly("Tea", "Spo");
    }

    @Test
    void testsOnlyTextAgainstAList() {
        assertThat(raw("price[$in][]=20")).isEmpty();
        assertThat(found(Product.PRICE.in(List.of(20.0)))).containsExactly("Mug");
        assertRefused(Query.where(Product.PRICE.in(List.of(20.0, 3.0))), "as text");
        assertRefused(Query.where(Product.SOLD.in(List.of(Instant.EPOCH, Instant.ofEpochSecond(1)))), "as text");
        assertThat(found(Product.NAME.in(List.of("Tea", "Spoon")))).containsExactly("Tea", "Spo");
        assertThat(found(Product.NAME.notIn(List.of("Tea", "Spoon")))).containsExactly("Mug");
        assertRefused(
                Query.where(Product.NAME.in(
                        IntStream.range(0, 901).mapToObj(Integer::toString).toList())),
                "at most 900");
    }

    @Test
    void anEmptyListMatchesNothing() {
        Query none = Query.where(Product.NAME.in(List.of()));
        assertThat(found(none)).isEmpty();
        assertThat(products.stream(none)).isEmpty();
        assertThat(products.count(none)).isZero();
        assertThat(products.sum("price", none)).isZero();
        assertThat(found(Query.where(Product.IN_STOCK, true).and(Product.IN_STOCK.notIn(List.of()))))
                .containsExactly("Tea");
    }

    @Test
    void testsABooleanOnlyForEquality() {
        assertThat(raw("inStock[$ne]=false")).isEqualTo(List.of("Mug"));
        assertRefused(Query.where(Product.IN_STOCK.isNot(false)), "boolean");
        assertRefused(Query.where("inStock", "yes"), "true or false");
        assertThat(found(Product.IN_STOCK.is(true))).containsExactly("Tea");
        assertThat(found(Query.where("inStock", "FALSE"))).containsExactly("Mug");
    }

    @Test
    void refusesAnUnknownProperty() {
        assertThat(raw("colour=red")).isEmpty();
        assertRefused(Query.where("colour", "red"), "no property \"colour\"");
        assertRefused(Query.all().sortAscending("colour"), "no property \"colour\"");
        assertRefused(Query.all().search("red", "colour"), "no property \"colour\"");
        assertRefused(Query.where("$skip", 1), "no property");
        assertRefused(Query.where("origin.city[$ne]", "x"), "query syntax");
    }

    @Test
    void refusesConditionsThatWouldReplaceEachOther() {
        assertRefused(Query.where("name", "Tea").and("name", "Spoon"), "two conditions");
        assertRefused(Query.where(Product.NAME.contains("e")).and(Product.NAME.isNot("Tea")), "two conditions");
    }

    @Test
    void searchTextIsLiteral() {
        assertThat(found(Query.all().search("MUG + lid (a.", "name"))).containsExactly("Mug");
        assertThat(found(Query.all().search(".*", "name"))).isEmpty();
        assertThat(found(Query.all().search("hot", Product.NAME, Property.of("tags"))))
                .containsExactly("Tea");
        assertThat(found(Query.all().search("", "name"))).hasSize(3);
        assertThat(found(Product.NAME.contains("."))).containsExactly("Mug");
        assertThat(found(Product.NAME.startsWith("t"))).containsExactly("Tea");
        assertRefused(Query.all().search("9", "price"), "not a text property");
    }

    @Test
    void anyTextFindsItselfAndNothingElse() {
        Random random = new Random(7);
        String alphabet = "\\^$.|?*+()[]{}&=#%/ ,-é,a\"'\n";
        for (int i = 0; i < 40; i++) {
            StringBuilder text = new StringBuilder("x" + i + "x");
            random.ints(6, 0, alphabet.length()).forEach(at -> text.append(alphabet.charAt(at)));
            String name = text.toString();
            add(Map.of("name", name));
            assertThat(names(products.list(Query.where("name", name)))).containsExactly(name);
            assertThat(names(products.list(Query.all().search(name, "name")))).containsExactly(name);
        }
    }

    @Test
    void filtersByTimesListsAndNestedText() {
        assertThat(found(Product.SOLD.greaterThan(Instant.parse("2026-02-01T00:00:00Z"))))
                .containsExactly("Tea");
        assertThat(found(Query.where("sold", "2026-03-01T12:00:00+02:00"))).containsExactly("Tea");
        assertThat(found(Product.LAUNCHED.atLeast(LocalDate.of(2026, 1, 5)))).containsExactly("Tea");
        assertThat(found(Product.OPENS.is(LocalTime.of(9, 30)))).containsExactly("Tea");
        assertThat(found(Query.where("tags", "hot"))).containsExactly("Tea");
        assertThat(found(Query.where("origin.city", "Kandy"))).containsExactly("Tea");
        assertRefused(Query.where("sold", "yesterday"), "ISO date");
        assertRefused(Query.where("origin.floor", 3), "only compare text");
        assertRefused(Query.where("tags", List.of("hot")), "use in");
    }

    @Test
    void findsEmptyText() {
        add(Map.of("name", ""));
        assertThat(raw("name=")).isEmpty();
        assertThat(names(products.list(Query.where("name", "")))).containsExactly("");
    }

    @Test
    void refusesAnEnumConstantThatQelosDoesNotHave() {
        enum Unnamed {
            ACTIVE
        }
        assertThat(found(Query.where(Product.STATUS, Status.DRAFT))).containsExactly("Spo");
        assertRefused(Query.where("status", Unnamed.ACTIVE), "@QelosName");
        assertRefused(Query.where(Product.STATUS, Status.UNKNOWN), "unknown value");
    }

    @Test
    void pages() {
        Query byPrice = Query.all().sortAscending("price").limit(2);
        assertThat(found(byPrice)).containsExactly("Spo", "Tea");
        assertThat(found(byPrice.page(2))).containsExactly("Mug");
        assertThat(names(products.stream(byPrice.page(2)).toList())).hasSize(1);
        assertThatThrownBy(() -> products.list(Query.all().page(2))).hasMessageContaining("needs a limit");
        assertThatThrownBy(() -> Query.all().limit(0)).isInstanceOf(QelosArgumentException.class);
        assertThatThrownBy(() -> Query.where("name", null)).isInstanceOf(QelosArgumentException.class);
    }

    @Test
    void countsByAnyCondition() {
        Map<?, ?> wrong = sdk.request("GET", "/api/blueprints/" + key + "/charts/count?status=active")
                .as(Map.class);
        assertThat(wrong.get("count")).isEqualTo(0);
        assertThat(products.count()).isEqualTo(3);
        assertThat(products.count(Query.where("status", "active").limit(1))).isEqualTo(2);
        assertThat(products.count(Query.where(Product.NAME.contains("TEA")))).isEqualTo(1);
        assertThat(products.count(Query.where("price", 20))).isEqualTo(1);
        assertThat(products.count(Query.where("inStock", false))).isEqualTo(1);
        assertThat(products.count(Query.all().search("o", "name"))).isEqualTo(1);
    }

    @Test
    void sums() {
        assertThat(products.sum("price", Query.all())).isEqualTo(32.5);
        assertThat(products.sum(Product.PRICE, Query.where("status", "active"))).isEqualTo(29.5);
        assertThat(products.sum(Product.PRICE, Query.where(Product.PRICE.lessThan(10.0))))
                .isEqualTo(12.5);
        Map<String, Double> byStock = Map.of("true", 9.5, "false", 20.0, "", 3.0);
        assertThat(products.sumBy("price", "inStock", Query.all())).isEqualTo(byStock);
        assertThat(products.sumBy(Product.PRICE, Product.IN_STOCK, Query.where(Product.PRICE.atLeast(0.0))))
                .isEqualTo(byStock);
        assertThatThrownBy(() -> products.sum("name", Query.all())).hasMessageContaining("not a number");
        assertThatThrownBy(() -> products.sum("cost", Query.all())).hasMessageContaining("no property");
    }

    @Test
    void aConditionOnTheWorkspaceIsNeverIgnored() {
        Account bob = tenant.addUser("bob");
        String harbour = tenant.addWorkspace("Harbour", bob);
        add(bob.client(), key, Map.of("name", "Book"));
        Query inHarbour = Query.where(Property.WORKSPACE, harbour);

        assertThat(raw("workspace=" + harbour)).hasSize(3);
        assertThat(found(inHarbour)).isEmpty();
        assertThat(products.stream(inHarbour)).isEmpty();
        assertThat(products.count(inHarbour)).isZero();

        Entities<Product> asAdmin = as(tenant.admin()).entities(key, Product.class);
        assertThat(asAdmin.count()).isEqualTo(4);
        assertThat(names(asAdmin.list(inHarbour))).containsExactly("Book");
        assertThat(asAdmin.list(Query.where(Property.WORKSPACE, "no id"))).isEmpty();
        assertThat(asAdmin.list(Query.where(Property.USER.isNot("no id")))).hasSize(4);
    }

    @Test
    void guestsQueryWithoutTheBlueprint() {
        String dishes = tenant.addBlueprint("menu", """
                {'permissionScope': 'tenant',
                 'properties': {'name': {'type': 'string'}, 'price': {'type': 'number'}},
                 'permissions': [{'operation': 'read', 'scope': 'tenant', 'guest': true}]}
                """);
        IntStream.range(0, 3).forEach(i -> add(tenant.asAdmin(), dishes, Map.of("name", "Dish " + i, "price", i)));
        Entities<Product> menu = open(builder -> builder).entities(dishes, Product.class);
        assertThat(menu.count()).isEqualTo(3);
        assertThat(menu.sumBy("price", "name", Query.all())).containsEntry("Dish 2", 2.0);
        assertThat(names(menu.list(Query.where(Product.PRICE.atLeast(1.0)).sortDescending("price"))))
                .containsExactly("Dish 2", "Dish 1");
        assertThat(menu.count(Query.where("price", "2"))).isEqualTo(1);
        assertThatThrownBy(() -> menu.list(Query.where("price", 1.5))).hasMessageContaining("fraction");
    }

    @Test
    void sumsByDatesAndTimes() {
        add(Map.of("name", "Pot", "price", 1, "sold", "2026-03-08T10:00:00Z", "opens", "09:45"));
        assertThat(products.sumBy("price", "sold", Query.all()))
                .isEqualTo(Map.of("2026-03-01T10:00:00.000Z", 9.5, "2026-03-08T10:00:00.000Z", 1.0, "", 23.0));
        assertThat(products.sumBy("price", "launched", Query.all())).isEqualTo(Map.of("2026-01-05", 9.5, "", 24.0));
        assertThat(products.sumBy("price", "opens", Query.all()))
                .isEqualTo(Map.of("09:30", 9.5, "09:45", 1.0, "", 23.0));
    }

    @Test
    void aSumLeavesOutWhatWasStoredBeforeThePropertyWasANumber() {
        String sizes = tenant.addBlueprint("sizes", "{'properties': {'size': {'type': 'string'}}}");
        add(asAda, sizes, Map.of("size", "large"));
        tenant.asAdmin()
                .put("/api/blueprints/" + sizes, "{'properties': {'size': {'title': 'Size', 'type': 'number'}}}");
        add(asAda, sizes, Map.of("size", 3));
        assertThat(sdk.entities(sizes).sum("size", Query.all())).isEqualTo(3);
    }

    @Test
    void testsAgainstALongList() {
        List<String> many = Stream.concat(
                        Stream.of("Mug + Lid (a.b)", "tea", "Spoo"),
                        IntStream.range(0, 30).mapToObj(Integer::toString))
                .toList();
        assertThat(found(Product.NAME.in(many))).containsExactly("Mug");
        assertThat(products.count(Query.where(Product.NAME.in(many)))).isEqualTo(1);

        String cup = add(Map.of("name", "Cup"));
        List<String> ids = IntStream.range(0, 900)
                .mapToObj(i -> i == 0 ? cup : "%024x".formatted(i))
                .toList();
        assertThat(found(Property.ID.in(ids.subList(0, 500)))).containsExactly("Cup");
        assertThatThrownBy(() -> found(Property.ID.in(ids))).hasMessageContaining("too long");
    }

    @Test
    void streamsAndCountsPastOnePage() {
        IntStream.range(0, 500).parallel().forEach(i -> add(Map.of("name", "Bulk", "price", 100 + i)));
        assertThat(products.stream().map(Entity::id)).hasSize(503).doesNotHaveDuplicates();
        assertThat(products.stream(Query.all().sortDescending("name")).map(Entity::id))
                .hasSize(503)
                .doesNotHaveDuplicates();
        assertThat(products.count(Query.where(Product.PRICE.atLeast(250.0)))).isEqualTo(350);
    }
}
