package org.qelos4j.internal.limit;

import java.time.Duration;
import java.time.Instant;
import org.qelos4j.internal.config.RateLimits;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.spi.Reply;

/** Ends a request that is over a rate limit. */
public final class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient RateLimits.Limit limit;
    private final Duration wait;
    private final Instant reset;

    LimitExceeded(RateLimits.Limit limit, Duration wait, Instant now) {
        super(limit.key().property(), null, false, false);
        this.limit = limit;
        this.wait = wait;
        this.reset = now.plus(wait);
    }

    public Reply.Whole reply() {
        Reply.Whole reply = Problem.RATE_LIMITED.reply("Too many requests. Try again later");
        reply = Replies.with(
                reply,
                "Retry-After",
                Long.toString(Math.max(1, wait.plusMillis(999).toSeconds())));
        reply = Replies.with(reply, "X-RateLimit-Limit", Integer.toString(limit.count()));
        reply = Replies.with(reply, "X-RateLimit-Remaining", "0");
        return Replies.with(
                reply, "X-RateLimit-Reset", Long.toString(reset.plusMillis(999).getEpochSecond()));
    }
}
