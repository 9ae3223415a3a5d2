package org.qelos4j.internal.identity;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.limit.LimitExceeded;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosIdentity;

/**
 * What Qelos made of a credential.
 *
 * @param reason why there is no user, or empty text
 * @param cookies the {@code Set-Cookie} headers that came with the answer
 * @param fresh if this answer is past the TTL and within the grace, the lookup that runs behind it. It never fails.
 * @param exceeded set if a rate limit kept Qelos from being asked
 */
public record Verdict(
        QelosIdentity identity,
        String reason,
        List<String> cookies,
        boolean cached,
        @Nullable CompletableFuture<Verdict> fresh,
        @Nullable LimitExceeded exceeded) {
    static Verdict accepted(QelosIdentity identity) {
        return new Verdict(identity, "", List.of(), false, null, null);
    }

    public static Verdict rejected(String reason) {
        return new Verdict(QelosIdentity.anonymous(), reason, List.of(), false, null, null);
    }

    public static Verdict unavailable(String reason) {
        return new Verdict(QelosIdentity.unavailable(), reason, List.of(), false, null, null);
    }

    /** For a failure to get a ticket under the limit on unknown credentials. */
    static Verdict notAsked(Throwable failure) {
        LimitExceeded exceeded = CallLimiter.cause(failure) instanceof LimitExceeded over ? over : null;
        return new Verdict(QelosIdentity.unavailable(), Outage.of(failure).cause(), List.of(), false, null, exceeded);
    }

    public boolean isRejected() {
        return identity.status() == AuthStatus.ANONYMOUS;
    }

    public boolean isUnavailable() {
        return identity.status() == AuthStatus.UNAVAILABLE;
    }

    Verdict withCookies(List<String> headers) {
        return new Verdict(identity, reason, List.copyOf(headers), cached, fresh, exceeded);
    }

    Verdict asCached() {
        return new Verdict(identity, reason, List.of(), true, null, null);
    }

    Verdict until(CompletableFuture<Verdict> lookup) {
        return new Verdict(identity, reason, cookies, cached, lookup, null);
    }

    @Override
    public String toString() {
        return "Verdict[" + identity + "]";
    }
}
