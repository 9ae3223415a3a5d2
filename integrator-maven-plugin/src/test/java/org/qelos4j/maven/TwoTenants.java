package org.qelos4j.maven;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeUser;

/** A stand-in to dump, an empty one to restore into, and the folder between them. */
abstract class TwoTenants {
    static final String CAFE = "Café & Co";
    static final String ENTITIES = "/api/blueprints/*/entities";

    final Goals source = new Goals();
    final Goals target = new Goals();
    final FakeUser ada = source.qelos.addUser("ada@example.test", "editor").activeIn(CAFE, "admin", "user");

    @TempDir
    Path work;

    Path dump;

    @BeforeEach
    void nameTheFolder() {
        dump = work.resolve("dump");
    }

    @AfterEach
    void stop() {
        source.close();
        target.close();
    }

    /** Two products, and a comment on one. The comments sort first, so their order has to come from the relation. */
    void dumpShop() {
        FakeBlueprint products = products(source);
        String tea = products.add(ada, Map.of("name", "Tea", "price", 9.5));
        products.add(ada, Map.of("name", "Mug"));
        source.qelos
                .addBlueprint("comments")
                .required("name", FakeBlueprint.Type.STRING)
                .relation("product", "products")
                .add(ada, Map.of("name", "Good", "product", tea));
        source.dump(dump);
    }

    static FakeBlueprint products(Goals tenant) {
        return tenant.qelos
                .addBlueprint("products")
                .required("name", FakeBlueprint.Type.STRING)
                .optional("price", FakeBlueprint.Type.NUMBER);
    }

    Path page(String blueprint, String json) {
        return Goals.write(dump.resolve("entities/" + blueprint + "/page-1.json"), json);
    }

    void blueprint(String json) {
        target.qelos.addBlueprintJson(Goals.json(json).toString());
    }
}
