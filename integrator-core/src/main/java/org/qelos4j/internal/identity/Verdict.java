package org.qelos4j.internal.identity;

import java.util.List;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosIdentity;

/**
 * What Qelos made of a credential.
 *
 * @param reason why there is no user, or empty text
 * @param cookies the {@code Set-Cookie} headers that came with the answer
 */
public record Verdict(QelosIdentity identity, String reason, List<String> cookies, boolean cached) {
    public static Verdict rejected(String reason) {
        return new Verdict(QelosIdentity.anonymous(), reason, List.of(), false);
    }

    public static Verdict unavailable(String reason) {
        return new Verdict(QelosIdentity.unavailable(), reason, List.of(), false);
    }

    public boolean isRejected() {
        return identity.status() == AuthStatus.ANONYMOUS;
    }

    Verdict withCookies(List<String> headers) {
        return new Verdict(identity, reason, List.copyOf(headers), cached);
    }

    Verdict asCached() {
        return new Verdict(identity, reason, List.of(), true);
    }

    @Override
    public String toString() {
        return "Lookup[" + identity + "]";
    }
}
