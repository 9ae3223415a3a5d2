package org.qelos4j.sdk;

import java.util.stream.Stream;

/**
 * Asks an agent. Tools run on the thread that asks, or that reads the stream. An answer that is empty, or known to be
 * cut short, throws with the code {@code INCOMPLETE_ANSWER}.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Chat extends ChatOptions<Chat> {
    /** Gives the whole answer. What the agent says before it calls a tool is not part of it. */
    String ask(String question);

    /**
     * Makes the call, and gives the answer in pieces to append. A refusal throws here, and a later failure while the
     * stream is read. Close the stream, from any thread, to end the call.
     */
    Stream<String> stream(String question);
}
