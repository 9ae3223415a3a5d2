package org.qelos4j.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qelos4j.internal.json.Json;
import org.qelos4j.sdk.Shop.Status;

class ChatToolsTest extends Cafe {
    record Order(String drink, int cups) {}

    record Nothing() {}

    record Booking(
            @QelosName("guest-name") @JsonPropertyDescription("In full")
            String guest,

            @Nullable LocalDate day,
            Status status,
            List<Order> orders) {}

    record Tree(List<Tree> children) {}

    private final List<Object> ran = new CopyOnWriteArrayList<>();

    @SuppressWarnings("FutureReturnValueIgnored") // the SDK awaits it
    private ChatOptions<?> withTools(ChatOptions<?> options) {
        return options.tool("order", "Orders a drink", Order.class, order -> {
                    ran.add(order);
                    return Map.of("price", order.cups() * 2);
                })
                .tool("time", "The time", Nothing.class, nothing -> CompletableFuture.completedFuture("noon"));
    }

    private List<String> lastPrompt() {
        return agent.prompts().get(agent.prompts().size() - 1);
    }

    @ParameterizedTest
    @EnumSource
    void runsRoundsAndParallelCallsOnceEach(Way way) {
        agent.callsTool("order", new Order("tea", 1))
                .callsTool("order", new Order("}{", 2))
                .alsoCallsTool("time", Map.of())
                .answers("It is", " done.");
        assertThat(ask(way, this::withTools, "Tea")).isEqualTo("It is done.");
        assertThat(ran).containsExactly(new Order("tea", 1), new Order("}{", 2));
        assertThat(lastPrompt())
                .containsExactly("user: Tea", "tool: {\"price\":2}", "tool: {\"price\":4}", "tool: noon");
    }

    @ParameterizedTest
    @EnumSource
    void qelosRunsItsOwnToolsOnceBesideTheApps(Way way) {
        agent.serverTool("stock", arguments -> ran.add(arguments.get("sku")) ? "plenty" : "")
                .callsTool("stock", Map.of("sku", "a"))
                .callsTool("stock", Map.of("sku", "b"))
                .callsTool("stock", Map.of("sku", "c"))
                .alsoCallsTool("order", new Order("tea", 1))
                .answers("Done");
        assertThat(ask(way, this::withTools, "Tea")).isEqualTo("Done");
        assertThat(ran).containsExactly("a", "b", "c", new Order("tea", 1));
        assertThat(lastPrompt()).filteredOn(line -> line.contains("plenty")).hasSize(3);
    }

    @Test
    void whatIsSaidBeforeACallIsStreamedOnce() {
        agent.answers("One moment.", " ").alsoCallsTool("time", Map.of()).answers("Noon");
        assertThat(ask(Way.STREAMED, this::withTools, "Time?")).isEqualTo("One moment. Noon");
        assertThat(lastPrompt()).containsExactly("user: Time?", "assistant: One moment. ", "tool: noon");
    }

    @ParameterizedTest
    @EnumSource
    void roundsHaveALimit(Way way) {
        for (int cups = 1; cups <= 3; cups++) {
            agent.callsTool("order", new Order("tea", cups));
        }
        assertFails(
                "TOO_MANY_TOOL_ROUNDS",
                "2 rounds",
                () -> ask(way, options -> withTools(options).maxToolRounds(2), "Tea"));
        assertThat(ran).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void whatAToolThrowsReachesTheCallerAndNotTheModel(Way way) {
        RuntimeException broken = new IllegalArgumentException("The till is broken");
        agent.callsTool("pay", Map.of());
        assertThatThrownBy(() -> ask(
                        way,
                        options -> options.tool("pay", "Pays", Nothing.class, nothing -> {
                            throw broken;
                        }),
                        "Pay"))
                .isSameAs(broken);
        assertThat(agent.prompts()).hasSize(1);
    }

    @Test
    void theModelIsToldOfArgumentsThatDoNotFit() {
        agent.callsTool("order", Map.of("drink", "tea"))
                .callsTool("order", Map.of("drink", "tea", "cups", 1.5))
                .callsTool("order", List.of());
        ask(Way.WHOLE, this::withTools, "Tea");
        assertThat(ran).isEmpty();
        assertThat(lastPrompt().toString())
                .containsSubsequence("cups", "is missing", "cups", "does not fit", "not a JSON object");
    }

    @Test
    void aRecordBecomesASchema() {
        chat.tool("book", "Books", Booking.class, booking -> null).ask("Hi");
        String expected = """
                {"type":"object","required":["guest-name","status","orders"],"properties":{
                  "guest-name":{"type":"string","description":"In full"},
                  "day":{"type":"string","format":"date"},
                  "status":{"type":"string","enum":["active","draft"]},
                  "orders":{"type":"array","items":{"type":"object","required":["drink","cups"],
                    "properties":{"drink":{"type":"string"},"cups":{"type":"integer"}}}}}}""";
        Object tools = Json.object(Json.parse(qelos.calls().last().body().getBytes(UTF_8)))
                .get("clientTools");
        assertThat(Json.objects(tools).get(0).get("schema")).isEqualTo(Json.parse(expected.getBytes(UTF_8)));
    }

    @Test
    void aToolThatCouldNotWorkIsRefused() {
        assertFails("INVALID_ARGUMENT", "name", () -> chat.tool("a b", "Does", Order.class, order -> 1));
        assertFails("INVALID_ARGUMENT", "description", () -> chat.tool("a", "", Order.class, order -> 1));
        assertFails("INVALID_ARGUMENT", "Tree", () -> chat.tool("a", "Does", Tree.class, tree -> 1));
        assertFails("INVALID_ARGUMENT", "object", () -> chat.tool("a", "Does", Map.of("type", "string"), given -> 1));
        assertFails("INVALID_ARGUMENT", "already", () -> withTools(withTools(chat)));
    }
}
