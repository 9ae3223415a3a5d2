package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.ChatMessage;
import org.qelos4j.testkit.FakeAgent;

/** The examples of the manual's page on AI. */
class AiManualTest extends Cafe {
    record Lookup(
            @JsonPropertyDescription("The product's name") String product) {}

    private final String agentId = agent.id();

    @Test
    void asksAndStreams() {
        StringBuilder out = new StringBuilder();
        Chat chat = sdk.ai().chat(agentId);

        String answer = chat.ask("Which tea is best at night?");

        try (Stream<String> pieces = chat.stream("How do I brew it?")) {
            pieces.forEach(out::append);
        }
        assertThat(answer).isEqualTo(out.toString()).isEqualTo("Hello from FakeQelos");
    }

    @Test
    void usesAThread() {
        String threadId = sdk.ai().createThread(agentId).id();
        Chat chat = sdk.ai().chat(agentId).inThread(threadId);
        chat.ask("My name is Ada.");
        chat.ask("What is my name?");
        List<ChatMessage> said = sdk.ai().messages(threadId);
        assertThat(said).hasSize(4);
    }

    @Test
    void usesATool() {
        Map<String, Integer> stock = Map.of("tea", 3);
        FakeAgent barista = qelos.addAgent("Barista")
                .callsTool("stock", Map.of("product", "tea"))
                .answers("We have", " three.");
        String agentId = barista.id();

        String answer = sdk.ai()
                .chat(agentId)
                .tool("stock", "Counts what is left of a product", Lookup.class, lookup -> stock.get(lookup.product()))
                .ask("Is there any tea?");

        assertThat(answer).isEqualTo("We have three.");
        assertThat(barista.prompts().get(1)).containsExactly("user: Is there any tea?", "tool: 3");
    }
}
