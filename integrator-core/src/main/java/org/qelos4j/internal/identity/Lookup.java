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
public record Lookup(QelosIdentity identity, String reason, List<String> cookies, boolean cached) {
    public static Lookup rejected(String reason) {
        return new Lookup(QelosIdentity.anonymous(), reason, List.of(), false);
    }

    public static Lookup unavailable(String reason) {
        return new Lookup(QelosIdentity.unavailable(), reason, List.of(), false);
    }

    public boolean isRejected() {
        return identity.status() == AuthStatus.ANONYMOUS;
    }

    Lookup withCookies(List<String> headers) {
        return new Lookup(identity, reason, List.copyOf(headers), cached);
    }

    Lookup asCached() {
        return new Lookup(identity, reason, List.of(), true);
    }

    @Override
    public String toString() {
        return "Lookup[" + identity + "]";
    }
}
