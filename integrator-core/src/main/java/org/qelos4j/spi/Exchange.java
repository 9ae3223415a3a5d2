package org.qelos4j.spi;

import java.util.Optional;
import java.util.Set;
import org.qelos4j.QelosContext;

/** One request's state, and the decisions that an adapter needs after the pipeline has run. */
public interface Exchange {
    QelosContext context();

    /** The user's roles for a framework's security: tenant roles by name, and {@code workspace:<role>}. */
    Set<String> securityRoles();

    /** The refusal to send, unless the caller meets the rule. */
    Optional<Reply.Whole> check(AccessRule rule);

    /** The refusal for a caller whom the framework's own security has denied: 403 for a user, or as by any guard. */
    Reply.Whole deny();

    /**
     * The refusal that a CORS preflight was spared by skipping the route rules. Anyone can send one, so ask before it
     * reaches a handler that treats every method alike. Empty for any other request that was told to proceed.
     */
    Optional<Reply.Whole> checkPreflight();

    /** The reply for an exception that the app did not catch, if it is one of ours or a future's wrapper of one. */
    Optional<Reply.Whole> replyTo(Throwable failure);

    /** Whether {@link #writeCookies} has anything to write so far. */
    boolean hasCookies();

    /**
     * Adds the cookies that Qelos has set so far and that the response lacks, and forbids caching it. Call it as late
     * as possible before the response is committed, whatever its status. Calling it again does no harm.
     */
    void writeCookies(ResponseHeaders response);
}
