package org.qelos4j.internal.sdk.ai;

import java.time.Duration;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosNotFoundException;

/** The failures that only chats have. */
final class ChatErrors {
    private ChatErrors() {}

    /** Qelos answers 400 both for an agent that it cannot find and for one that needs a thread. */
    static QelosException explained(QelosException refusal) {
        if (refusal.status() == 400 && Errors.says(refusal, "thread")) {
            return new QelosArgumentException(
                    "This agent records its chats, and so needs a thread. Use createThread() and inThread()");
        } else if (refusal.status() == 400 && Errors.says(refusal, "integration")) {
            return new QelosNotFoundException(
                    refusal.getMessage() + ". There is no such agent, or it was changed in the last few seconds");
        }
        return refusal;
    }

    static QelosException maybeUnknownAgent(QelosException failure) {
        return new QelosException(
                failure.status(),
                failure.code(),
                failure.getMessage() + ". Qelos also answers this if there is no such agent",
                failure);
    }

    static QelosException incomplete(String problem) {
        return new QelosException(200, "INCOMPLETE_ANSWER", "The agent's answer " + problem, null);
    }

    static QelosException empty() {
        return incomplete("is empty, which is how Qelos passes on some of a provider's failures");
    }

    static QelosException tooManyRounds(int limit) {
        return new QelosException(
                200,
                "TOO_MANY_TOOL_ROUNDS",
                "The agent still calls tools after " + limit + " rounds. Raise maxToolRounds() if it needs more",
                null);
    }

    static TransportException silence(Duration limit) {
        return new TransportException(
                TransportException.Kind.TIMEOUT,
                "nothing came for " + limit.toMillis() + " ms. Raise silenceLimit() if the agent needs longer");
    }
}
