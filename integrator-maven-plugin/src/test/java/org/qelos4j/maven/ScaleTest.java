package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qelos4j.maven.internal.file.FileNames;
import org.qelos4j.testkit.FakeBlueprint;

class ScaleTest extends TwoTenants {
    private static final String HEAP = "40m";

    @Test
    void aChainInTheWorstOrderCostsTwoCallsAnEntity() {
        target.qelos
                .addBlueprint("nodes")
                .optional("name", FakeBlueprint.Type.STRING)
                .relation("next", "nodes");
        page(
                "nodes",
                IntStream.range(0, 600)
                        .mapToObj(i -> "{'identifier': 'n" + i + "', 'next': 'n" + (i + 1) % 600 + "'}")
                        .collect(Collectors.joining(",", "[", "]")));

        target.restore(dump);
        assertThat(target.qelos.calls().count()).isLessThanOrEqualTo(2 * 600 + 10);
        assertThat(target.values("nodes", "next")).doesNotContainNull().doesNotHaveDuplicates();

        target.qelos.calls().clear();
        target.restore(dump);
        assertThat(target.qelos.calls().count()).isLessThanOrEqualTo(600 + 10);
    }

    @Test
    void aDumpLargerThanTheHeapIsWritten() throws Exception {
        String text = "x".repeat(1500);
        products(source).addMany(ada, 30_000, i -> Map.of("name", text));

        finish(source, "dump");

        assertThat(FileNames.list(dump.resolve("entities/products"))).hasSize(30);
    }

    @Test
    void aDumpLargerThanTheHeapIsRestored() throws Exception {
        products(target);
        String entity = "{'name': '" + "x".repeat(60_000) + "'}";
        for (int page = 1; page <= 50; page++) {
            Goals.write(
                    dump.resolve("entities/products/page-" + page + ".json"),
                    "[" + (entity + ",").repeat(19) + entity + "]");
        }

        assertThat(finish(target, "restore")).contains("1000 created");
    }

    private String finish(Goals tenant, String goal) throws Exception {
        Path log = work.resolve("log");
        Process process = tenant.fork(HEAP, goal, dump, log);
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
            return Files.readString(log);
        } finally {
            process.destroyForcibly();
        }
    }
}
