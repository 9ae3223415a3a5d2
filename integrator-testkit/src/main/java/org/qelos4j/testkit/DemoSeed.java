package org.qelos4j.testkit;

import java.util.List;
import java.util.Map;

/** The data that samples and dev mode start with. */
final class DemoSeed {
    private static final String CAFE = "Café Nord & Co";
    private static final String BOOKS = "Harbour Books";

    private DemoSeed() {}

    static List<FakeUser> addTo(FakeQelos qelos) {
        FakeUser ada = qelos.addUser("ada@example.test")
                .named("Ada", "Lindqvist")
                .password("ada-demo-pass")
                .activeIn(CAFE, "admin", "user")
                .memberOf(BOOKS, "admin", "user");
        FakeUser bob = qelos.addUser("bob@example.test")
                .named("Bob", "Okafor")
                .password("bob-demo-pass")
                .activeIn(BOOKS);
        FakeUser admin = qelos.addUser("admin@example.test", "admin")
                .named("Demo", "Admin")
                .password("admin-demo-pass");
        qelos.socialLoginAs(ada);

        FakeBlueprint products = qelos.addBlueprint("products")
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
        return List.of(ada, bob, admin);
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
