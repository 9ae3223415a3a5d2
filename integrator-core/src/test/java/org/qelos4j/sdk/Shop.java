package org.qelos4j.sdk;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.qelos4j.model.Entity;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** A stand-in with one user and an empty blueprint, and an SDK that acts as her. */
abstract class Shop {
    static final String ENTITIES = "/api/blueprints/products/entities";

    enum Status {
        @QelosName("active")
        ACTIVE,
        @QelosName("draft")
        DRAFT,
        @UnknownValue
        UNKNOWN
    }

    record Product(String name, Double price, Status status) {
        static final BlueprintKey<Product> BLUEPRINT = BlueprintKey.of("products", Product.class);
        static final Property<Product, String> NAME = Property.of("name");
        static final Property<Product, Double> PRICE = Property.of("price");
        static final Property<Product, Status> STATUS = Property.of("status");
        static final Property<Product, Boolean> IN_STOCK = Property.of("inStock");
        static final Property<Product, Instant> SOLD = Property.of("sold");
        static final Property<Product, LocalDate> LAUNCHED = Property.of("launched");
        static final Property<Product, LocalTime> OPENS = Property.of("opens");
    }

    private final List<StandaloneSdk> opened = new ArrayList<>();

    final FakeQelos qelos = FakeQelos.start();
    final FakeUser ada = qelos.addUser("ada@example.test").activeIn("Café Nord", "admin");
    final FakeBlueprint table = qelos.addBlueprint("products")
            .required("name", FakeBlueprint.Type.STRING)
            .optional("price", FakeBlueprint.Type.NUMBER)
            .oneOf("status", "active", "draft", "retired")
            .optional("inStock", FakeBlueprint.Type.BOOLEAN)
            .optional("sold", FakeBlueprint.Type.DATETIME)
            .optional("launched", FakeBlueprint.Type.DATE)
            .optional("opens", FakeBlueprint.Type.TIME)
            .optional("origin", FakeBlueprint.Type.OBJECT)
            .listOf("tags", FakeBlueprint.Type.STRING);
    final StandaloneSdk sdk = as(ada);
    final Entities<Product> products = sdk.entities(Product.BLUEPRINT);

    StandaloneSdk as(FakeUser user) {
        return open(builder -> builder.session(user.sessionCookie()));
    }

    StandaloneSdk open(UnaryOperator<QelosSdk.Builder> settings) {
        StandaloneSdk made = settings.apply(QelosSdk.builder()
                        .appUrl(qelos.url())
                        .clock(qelos.clock())
                        .timeout(Duration.ofSeconds(20)))
                .build();
        opened.add(made);
        return made;
    }

    FakeUser admin() {
        return qelos.addUser("root@example.test", "admin");
    }

    String add(Map<String, ?> metadata) {
        return table.add(ada, metadata);
    }

    static List<String> names(List<Entity<Product>> entities) {
        return entities.stream().map(entity -> entity.data().name()).toList();
    }

    @AfterEach
    void close() {
        opened.forEach(StandaloneSdk::close);
        qelos.close();
    }
}
