package org.qelos4j.internal.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.concurrent.CompletionException;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.spi.Reply;

/** Ends a sign-in route early, with the reply that a script gets. */
final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Reply.Whole reply;

    Refused(Reply.Whole reply) {
        super(null, null, false, false);
        this.reply = reply;
    }

    /** The refusal behind a future's failure. Any other failure is thrown on. */
    static Refused in(Throwable failure) {
        if (CallLimiter.cause(failure) instanceof Refused refused) {
            return refused;
        }
        throw new CompletionException(CallLimiter.cause(failure));
    }

    Reply.Whole reply() {
        return reply;
    }

    /** The reply's code, which is all that a form is told. */
    String code() {
        return String.valueOf(
                Json.object(Json.parse(reply.body().getBytes(UTF_8))).get("code"));
    }
}
