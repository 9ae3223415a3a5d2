package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qelos4j.maven.internal.file.FileNames;
import org.qelos4j.tenant.Client;

/**
 * The files under {@code released} are as the last release wrote them. Copies get this test's names, and this tenant's
 * ids and address.
 */
class ReleasedFilesTest extends OneTenant {

    private static final Path RELEASED = Path.of("src/test/resources/released");

    private final String reviews = tenant.unique("reviews");
    private final Map<String, String> renamed = new HashMap<>(Map.of(
            "old_products",
            products,
            "old_reviews",
            reviews,
            "old@example.test",
            tenant.email("old"),
            "Old Café",
            cafe,
            "admin@example.test",
            tenant.admin().username()));

    @BeforeEach
    void copyTheDump() throws IOException {
        Goals.files(RELEASED.resolve("dump"))
                .forEach((name, text) -> Goals.write(dump.resolve(rename(name)), rename(text)));
    }

    @Test
    void aDumpRestores() {
        assertThat(restore()).contains("Created 2 blueprints, 1 users and 1 workspaces. Entities: 2 created");

        assertThat(values(products, "price")).containsExactly("9.5");
        assertThat(values(reviews, "at")).containsExactly("2026-01-02T03:04:05.000Z");
        assertThat(values(reviews, "product")).isEqualTo(ids(products));
        assertThat(fields(reviews, "/workspace")).containsExactly(id(workspace(cafe)));
    }

    @ParameterizedTest
    @CsvSource({"finished.jsonl, false", "interrupted.jsonl, true"})
    void aJournalIsResumedWithNoDuplicates(String name, boolean lostAReply) throws IOException {
        restore();
        Path journal = FileNames.list(dump.resolve(".journal")).get(0);
        List<JsonNode> theirs = lines(RELEASED.resolve("finished.jsonl"));
        List<JsonNode> ours = lines(journal);
        renamed.put(
                theirs.get(0).path("target").asText(),
                ours.get(0).path("target").asText());
        for (JsonNode line : theirs) {
            if (line.has("id")) {
                ours.stream()
                        .filter(one -> one.has("id") && one.get("key").equals(line.get("key")))
                        .forEach(one -> renamed.put(
                                line.get("id").asText(), one.get("id").asText()));
            } else if (line.path("creating").has("user")) {
                renamed.put(line.at("/creating/user").asText(), id(user(tenant.email("old"))));
            }
        }
        Files.writeString(journal, rename(Files.readString(RELEASED.resolve(name))));

        String log = restore();

        assertThat(log).contains("0 workspaces. Entities: 0 created, 2 updated, 0 failed");
        assertThat(log.contains("an earlier run created")).isEqualTo(lostAReply);
        assertThat(values(reviews, "product")).hasSize(1).isEqualTo(ids(products));
    }

    private String rename(String text) {
        String result = text;
        for (Map.Entry<String, String> name : renamed.entrySet()) {
            result = result.replace(name.getKey(), name.getValue());
        }
        return result;
    }

    private static List<JsonNode> lines(Path journal) throws IOException {
        return Files.readAllLines(journal).stream().map(Client::json).toList();
    }
}
