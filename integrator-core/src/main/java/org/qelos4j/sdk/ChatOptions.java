package org.qelos4j.sdk;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.model.ChatMessage;

/**
 * What a {@link Chat} or {@link AsyncChat} can be given. A chat is immutable: each method returns a new one, or throws
 * {@link QelosArgumentException}. The model, its settings and its system prompt belong to the agent, and Qelos ignores
 * a caller's.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface ChatOptions<C extends ChatOptions<C>> {
    /** Shows the agent what was said in a thread, and stores the question and the answer there. */
    C inThread(String threadId);

    /** Shows the agent earlier messages that the app keeps by itself. A chat has these or a thread, not both. */
    C history(List<ChatMessage> earlier);

    /** Tells the agent a fact: a number, a boolean, or text of up to 512 characters. */
    C context(String name, Object value);

    /**
     * Lets the agent call a function, whose arguments are a record. Each component is required unless it is annotated
     * {@code Nullable}, and Jackson's {@code JsonPropertyDescription} describes it.
     *
     * @param name up to 64 letters, digits, {@code _} and {@code -}
     * @param function gives text, or a value that is sent as JSON, or a {@code CompletionStage} of either. What it
     *     throws ends the chat, and reaches the caller and not the agent.
     */
    <T extends Record> C tool(
            String name,
            String description,
            Class<T> arguments,
            Function<? super T, ? extends @Nullable Object> function);

    /** As the form with a record, for arguments that the JSON Schema of an object describes. */
    C tool(
            String name,
            String description,
            Map<String, ?> schema,
            Function<? super Map<String, Object>, ? extends @Nullable Object> function);

    /** How often the agent may turn to tools for one question; 10 by default. Parallel calls are one round. */
    C maxToolRounds(int rounds);

    /** How long Qelos may send nothing. The default is the SDK's time-out. A whole answer is silent until it is ready. */
    C silenceLimit(Duration limit);

    /**
     * Names the agent's provider, which a stream otherwise has to guess. Only then can it tell an answer that OpenAI
     * gave up from a finished one, and another provider's answer of two equal pieces from a doubled one.
     */
    C provider(AiProvider provider);
}
