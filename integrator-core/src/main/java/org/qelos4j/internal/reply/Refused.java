package org.qelos4j.internal.reply;

import java.util.concurrent.CompletionException;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.spi.Reply;

/** Ends one of our own routes early, with the reply that a script gets. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Reply.Whole reply;

    public Refused(Reply.Whole reply) {
        super(null, null, false, false);
        this.reply = reply;
    }

    /** The refusal behind a future's failure. Any other failure is thrown on. */
    public static Refused in(Throwable failure) {
        if (CallLimiter.cause(failure) instanceof Refused refused) {
            return refused;
        }
        throw new CompletionException(CallLimiter.cause(failure));
    }

    public Reply.Whole reply() {
        return reply;
    }

    /** The reply's code, which is all that a form is told. */
    public String code() {
        return Replies.codeOf(reply);
    }
}
