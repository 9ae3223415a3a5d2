package org.qelos4j.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.model.Entity;

class StreamTest extends Shop {
    private void stock(int count) {
        table.addMany(ada, count, i -> Map.of("name", "Product " + i, "price", i % 7));
    }

    @Test
    void fetchesAPageOnlyWhenItIsNeeded() {
        stock(1_200);
        Stream<Entity<Product>> stream = products.stream();
        assertThat(qelos.calls().count()).isZero();
        assertThat(stream.limit(500).toList()).hasSize(500);
        assertThat(qelos.calls().count("GET", ENTITIES)).isEqualTo(1);
    }

    @Test
    void missesNothingWhenEarlierEntitiesAreRemoved() {
        stock(1_200);
        List<String> before = products.list().stream().map(Entity::id).sorted().toList();
        List<String> seen = products.stream()
                .map(entity -> {
                    if (entity.data().name().endsWith("00")) {
                        products.remove(entity.id());
                    }
                    return entity.id();
                })
                .toList();
        assertThat(seen).isEqualTo(before);
    }

    @Test
    void keepsASortAcrossPagesAndStopsAtTheLimit() {
        stock(1_200);
        List<Entity<Product>> sorted = products.stream(
                        Query.all().sortDescending("price").limit(1_001))
                .toList();
        assertThat(sorted.stream().map(Entity::id)).hasSize(1_001).doesNotHaveDuplicates();
        assertThat(sorted.stream().map(entity -> entity.data().price()).toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(qelos.calls().last().parameters("$sort")).containsExactly("-metadata.price", "identifier");
    }

    @Test
    void stopsIfQelosIgnoresThePosition() {
        stock(500);
        String page = sdk.request("GET", ENTITIES).send().text();
        qelos.route("GET", ENTITIES, exchange -> exchange.respondJson(200, page));
        assertThatThrownBy(() -> products.stream().toList()).hasMessageContaining("repeats the page");
    }

    @Test
    void aHundredThousandEntitiesFitInASmallHeap(@TempDir Path folder) throws Exception {
        // Together the names alone are larger than the heap.
        String padding = "x".repeat(700);
        table.addMany(ada, 100_000, i -> Map.of("name", padding, "price", i));
        Path output = folder.resolve("output.txt");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Reader.class.getName(),
                        qelos.url())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        command.environment().put("TOKEN", ada.apiToken());
        Process reader = command.start();
        try {
            assertThat(reader.waitFor(120, TimeUnit.SECONDS)).isTrue();
        } finally {
            reader.destroyForcibly();
        }
        assertThat(Files.readString(output, UTF_8)).contains("100000 entities, total 4999950000");
    }

    public static final class Reader {
        private Reader() {}

        public static void main(String[] arguments) {
            try (StandaloneSdk sdk = QelosSdk.builder()
                    .appUrl(arguments[0])
                    .apiToken(System.getenv("TOKEN"))
                    .build()) {
                var prices = sdk.entities(Product.BLUEPRINT).stream()
                        .mapToLong(entity -> entity.data().price().longValue())
                        .summaryStatistics();
                System.out.println(prices.getCount() + " entities, total " + prices.getSum());
            }
        }
    }
}
