package org.qelos4j.internal.reply;

import java.lang.System.Logger.Level;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosRateLimitException;
import org.qelos4j.sdk.QelosUnavailableException;
import org.qelos4j.sdk.QelosValidationException;
import org.qelos4j.spi.Reply;

/** Replies for SDK exceptions. Where the fault is not the caller's, the details go to the log and not to them. */
public final class Failures {
    private final QuietLog log;

    public Failures(Clock clock) {
        this.log = new QuietLog(clock);
    }

    public static Optional<QelosException> unwrap(Throwable failure) {
        Throwable cause = failure;
        while (cause instanceof CompletionException || cause instanceof ExecutionException) {
            cause = cause.getCause();
        }
        return cause instanceof QelosException ours ? Optional.of(ours) : Optional.empty();
    }

    public Reply.Whole reply(QelosException failure) {
        if (failure instanceof QelosAccessException || failure instanceof QelosNotFoundException) {
            return told(failure.status(), failure);
        }
        if (failure instanceof QelosValidationException) {
            return told(422, failure);
        }
        if (failure instanceof QelosArgumentException) {
            return told(400, failure);
        }
        if (failure instanceof QelosRateLimitException limited) {
            Reply.Whole reply = told(429, failure);
            return limited.retryAfter()
                    .map(wait -> Replies.with(
                            reply,
                            "Retry-After",
                            Long.toString(wait.plusMillis(999).toSeconds())))
                    .orElse(reply);
        }
        if (failure.code().equals(Problem.SESSION_TOO_LARGE.name())) {
            return Problem.SESSION_TOO_LARGE.reply(String.valueOf(failure.getMessage()));
        }
        log.log(Level.WARNING, "A call to Qelos failed", failure);
        return failure instanceof QelosUnavailableException
                ? unavailable()
                : Replies.error(502, failure.code(), "Qelos gave an answer that cannot be used", Map.of());
    }

    public static Reply.Whole unavailable() {
        return Problem.QELOS_UNAVAILABLE.reply("Qelos cannot be reached at the moment");
    }

    private static Reply.Whole told(int status, QelosException failure) {
        return Replies.error(status, failure.code(), String.valueOf(failure.getMessage()), failure.fieldErrors());
    }
}
