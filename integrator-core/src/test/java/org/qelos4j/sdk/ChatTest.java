package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qelos4j.model.ChatMessage;

class ChatTest extends Cafe {
    @ParameterizedTest
    @EnumSource
    void givesTheAnswerOnce(Way way) {
        for (String[] pieces : List.of(
                LONG, new String[] {"Hello there,", " Ada."}, new String[] {"Yes"}, new String[] {"Té ☕ 😀\n\ndata: x"
                })) {
            agent.answers(pieces);
            assertThat(ask(way, "Hi")).isEqualTo(String.join("", pieces));
        }
        assertThat(sdk.ai().threads(agent.id())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aFailureThrows(Way way) {
        agent.fails("No such key").fails("Cut off", "Green tea is").givesUpAfter();
        assertFails("QELOS_ERROR", "No such key", () -> ask(way, "Hi"));
        assertFails("QELOS_ERROR", "Cut off", () -> ask(way, "Hi"));
        assertFails("INCOMPLETE_ANSWER", "empty", () -> ask(way, "Hi"));
        qelos.on("POST", CHATS).times(1).breakInBody();
        assertFails("QELOS_UNAVAILABLE", "broke", () -> ask(way, "Hi"));
        assertThat(qelos.calls().count("POST", CHATS)).isEqualTo(4);
    }

    @ParameterizedTest
    @EnumSource
    void aRefusalSaysWhy(Way way) {
        assertFails("INVALID_ARGUMENT", "empty", () -> ask(way, " "));
        agent.onlyFor("admin");
        assertThatThrownBy(() -> ask(way, "Hi")).isInstanceOf(QelosAccessException.class);
        agent.requiresThread();
        assertFails("INVALID_ARGUMENT", "inThread()", () -> ask(way, "Hi"));
        assertFails(
                "NOT_FOUND",
                "no such agent",
                () -> sdk.ai().chat("0".repeat(24)).ask("Hi"));
    }

    @ParameterizedTest
    @EnumSource
    void silenceHasALimit(Way way) {
        UnaryOperator<ChatOptions<?>> impatient = options -> options.silenceLimit(Duration.ofMillis(150));
        qelos.on("POST", CHATS).times(1).stall();
        assertFails("QELOS_UNAVAILABLE", "silenceLimit()", () -> ask(way, impatient, "Hi"));
        qelos.on("POST", CHATS).stallInBody();
        assertFails("QELOS_UNAVAILABLE", "came", () -> ask(way, impatient, "Hi"));
    }

    @Test
    void historyAndContextReachTheModel() {
        chat.history(List.of(ChatMessage.user("I am Ada"), ChatMessage.agent("Noted")))
                .context("page", "menu")
                .context("table", 4)
                .ask("Who am I?");
        assertThat(agent.prompts())
                .containsExactly(List.of(
                        "context: {\"page\":\"menu\",\"table\":4}",
                        "user: I am Ada",
                        "assistant: Noted",
                        "user: Who am I?"));
    }

    @Test
    void whatQelosWouldDropIsRefused() {
        for (Object value : List.of("x".repeat(513), Map.of("a", 1), List.of(1), Double.NaN, Long.MAX_VALUE)) {
            assertFails("INVALID_ARGUMENT", "\"fact\"", () -> chat.context("fact", value));
        }
        assertFails(
                "INVALID_ARGUMENT",
                "history",
                () -> chat.inThread(agent.id()).history(List.of(ChatMessage.user("Hi"))));
        assertFails("INVALID_ARGUMENT", "silenceLimit", () -> chat.silenceLimit(Duration.ZERO));
        assertFails("NOT_FOUND", "24 hex digits", () -> chat.inThread("mine"));
        assertThat(qelos.calls().count()).isZero();
    }

    @Test
    void anAnswerThatTheProviderCutIsNoAnswer() {
        qelos.on("POST", CHATS)
                .respond(200, "{\"choices\":[{\"message\":{\"content\":\"Gre\"},\"finish_reason\":\"length\"}]}");
        assertFails("INCOMPLETE_ANSWER", "length", () -> chat.ask("Hi"));
        assertFails("UNREADABLE_REPLY", "event stream", () -> pieces(chat, "Hi"));
    }
}
