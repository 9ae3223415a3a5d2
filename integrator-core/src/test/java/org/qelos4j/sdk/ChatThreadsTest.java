package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qelos4j.model.ChatMessage;
import org.qelos4j.model.ChatThread;

class ChatThreadsTest extends Cafe {
    private final String thread = sdk.ai().createThread(agent.id()).id();

    private List<String> said() {
        return sdk.ai().messages(thread).stream().map(ChatMessage::text).toList();
    }

    private List<String> stored(String role) {
        Map<?, ?> raw = sdk.request("GET", "/api/ai/threads/" + thread).as(Map.class);
        return ((List<?>) raw.get("messages"))
                .stream()
                        .map(message -> (Map<?, ?>) message)
                        .filter(message -> role.equals(message.get("role")))
                        .map(message -> String.valueOf(message.get("content")))
                        .toList();
    }

    @ParameterizedTest
    @EnumSource
    void remembersWhatWasSaidAndStoresItOnce(Way way) {
        agent.answers("Hello there,", " Ada.").answers("2020").answers(LONG);
        for (String question : List.of("I am Ada", "When?", "When?")) {
            ask(way, options -> options.inThread(thread), question);
        }
        assertThat(agent.prompts().get(2))
                .containsExactly(
                        "user: I am Ada",
                        "assistant: Hello there, Ada.",
                        "user: When?",
                        "assistant: 2020",
                        "user: When?");
        assertThat(said())
                .containsExactly("I am Ada", "Hello there, Ada.", "When?", "2020", "When?", String.join("", LONG));
        assertThat(stored("user")).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource
    void roundsOfToolsStoreTheQuestionAndEachResultOnce(Way way) {
        agent.callsTool("echo", Map.of("n", 1))
                .callsTool("echo", Map.of("n", 2))
                .alsoCallsTool("echo", Map.of("n", 3))
                .callsTool("echo", Map.of("n", 4))
                .answers("Done");
        ask(
                way,
                options -> options.inThread(thread)
                        .tool(
                                "echo",
                                "Echoes",
                                Map.of("type", "object", "required", List.of("n")),
                                given -> "r" + given.get("n")),
                "Go");
        assertThat(stored("user")).containsExactly("Go");
        assertThat(stored("tool")).containsExactly("r1", "r2", "r3", "r4");
        assertThat(said()).containsExactly("Go", "Done");
        assertThat(agent.prompts().get(agent.prompts().size() - 1).toString())
                .containsSubsequence("Go", "r1", "r2", "r3", "r4");
    }

    @Test
    void aQuestionThatIsAskedAgainAfterAFailureIsStoredOnce() {
        agent.fails("Overloaded").answers("Hello");
        assertFails("QELOS_ERROR", "Overloaded", () -> chat.inThread(thread).ask("Hi"));
        chat.inThread(thread).ask("Hi");
        assertThat(said()).containsExactly("Hi", "Hello");
        assertThat(agent.prompts()).containsOnly(List.of("user: Hi"));
    }

    @Test
    void waitsForAnAnswerThatIsStoredLate() {
        chat.inThread(thread).ask("Hi");
        qelos.on("GET", "/api/ai/threads/*")
                .times(1)
                .respond(200, "{\"messages\":[{\"role\":\"user\",\"content\":\"Hi\"}]}");
        assertThat(said()).containsExactly("Hi", "Hello from FakeQelos");
    }

    @Test
    void threadsAreListedAndRemoved() {
        AsyncAi async = sdk.async().ai();
        String other = async.createThread(agent.id()).join().id();
        sdk.ai().createThread(qelos.addAgent("Cook").id());
        chat.inThread(thread).ask("Hi");
        List<ChatThread> threads = sdk.ai().threads(agent.id());
        assertThat(threads).extracting(ChatThread::id).containsExactly(thread, other);
        assertThat(threads).extracting(each -> each.title().isPresent()).containsExactly(true, false);
        assertThat(async.messages(thread).join())
                .extracting(ChatMessage::isFromUser)
                .containsExactly(true, false);
        sdk.ai().removeThread(thread);
        async.removeThread(other).join();
        assertThat(async.threads(agent.id()).join()).isEmpty();
        assertThatThrownBy(() -> chat.inThread(thread).ask("Hi")).isInstanceOf(QelosNotFoundException.class);
    }

    @Test
    void notEvenAnAdminReachesSomeoneElsesThread() {
        Ai root = as(admin()).ai();
        assertThat(root.threads(agent.id())).isEmpty();
        assertThatThrownBy(() -> root.messages(thread)).isInstanceOf(QelosNotFoundException.class);
        assertThatThrownBy(() -> root.removeThread(thread)).isInstanceOf(QelosNotFoundException.class);
    }
}
