package org.qelos4j.testkit;

import java.util.List;
import java.util.Map;

/** The data that samples and dev mode start with. */
final class DemoSeed {
    static final String ADMIN = "admin@example.test";
    static final String PRODUCTS = "products";

    private static final String ADA = "ada@example.test";
    private static final String BOB = "bob@example.test";
    private static final String CAFE = "Café Nord & Co";
    private static final String BOOKS = "Harbour Books";

    private DemoSeed() {}

    static List<FakeUser> addTo(FakeQelos qelos) {
        List<FakeUser> users = addUsers(qelos);
        addProducts(qelos);
        return users;
    }

    static List<FakeUser> addUsers(FakeQelos qelos) {
        FakeUser ada = qelos.addUser(ADA)
                .named("Ada", "Lindqvist")
                .password("ada-demo-pass")
                .activeIn(CAFE, "admin", "user")
                .memberOf(BOOKS, "admin", "user");
        FakeUser bob = qelos.addUser(BOB)
                .named("Bob", "Okafor")
                .password("bob-demo-pass")
                .activeIn(BOOKS);
        FakeUser admin = qelos.addUser(ADMIN, "admin").named("Demo", "Admin").password("admin-demo-pass");
        qelos.socialLoginAs(ada);
        return List.of(ada, bob, admin);
    }

    static void addProducts(FakeQelos qelos) {
        FakeUser ada = qelos.user(ADA);
        FakeUser bob = qelos.user(BOB);

        FakeBlueprint products = qelos.addBlueprint(PRODUCTS)
                .required("name", FakeBlueprint.Type.STRING)
                .optional("price", FakeBlueprint.Type.NUMBER)
                .oneOf("status", "active", "draft")
                .optional("inStock", FakeBlueprint.Type.BOOLEAN)
                .listOf("tags", FakeBlueprint.Type.STRING)
                .optional("launched", FakeBlueprint.Type.DATETIME)
                .optional("shelfDate", FakeBlueprint.Type.DATE);
        products.add(ada, product("Espresso", 3, "active", "drink"));
        products.add(ada, product("Cinnamon bun", 4.5, "active", "bakery"));
        products.add(ada, product("Cold brew", 5, "draft", "drink"));
        products.add(bob, product("Sea atlas", 42, "active", "maps"));
        products.add(bob, product("Pocket notebook", 7.5, "draft", "paper"));
    }

    private static Map<String, Object> product(String name, double price, String status, String tag) {
        return Map.of(
                "name",
                name,
                "price",
                price,
                "status",
                status,
                "inStock",
                status.equals("active"),
                "tags",
                List.of(tag));
    }
}
