package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeUser;

/** Prints the manual's figures. It is timed, so it runs only when asked for with {@code -Dtest=Measurement}. */
class Measurement {
    private static final int[] SIZES = {10_000, 1_000, 10_000, 1_000, 10_000, 1_000, 10_000};

    @TempDir
    Path work;

    @Test
    void dumpAndRestore() {
        for (int run = 0; run < SIZES.length; run++) {
            try (Goals source = seeded(SIZES[run]);
                    Goals target = new Goals()) {
                Path dump = work.resolve("dump" + run);
                long start = System.nanoTime();
                source.dump(dump);
                long dumped = System.nanoTime();
                String log = target.restore(dump);
                long restored = System.nanoTime();

                assertThat(log).contains(SIZES[run] + " created");
                System.out.printf(
                        "%s %d entities: dump %d ms, restore %d ms and %d calls%n",
                        run == 0 ? "Warm-up," : "Measured",
                        SIZES[run],
                        (dumped - start) / 1_000_000,
                        (restored - dumped) / 1_000_000,
                        target.qelos.calls().count());
            }
        }
    }

    private static Goals seeded(int size) {
        Goals goals = new Goals();
        FakeUser ada = goals.qelos.addUser("ada@example.test").activeIn("Acme");
        FakeBlueprint products = TwoTenants.products(goals);
        FakeBlueprint reviews = goals.qelos.addBlueprint("reviews").relation("product", "products");
        for (int i = 0; i < size / 2; i++) {
            reviews.add(ada, Map.of("product", products.add(ada, Map.of("name", "Product " + i, "price", i))));
        }
        return goals;
    }
}
