package org.qelos4j;

import java.time.Duration;
import org.qelos4j.model.TokenPair;

/** A refresh that has just happened. The previous refresh token is spent, so the new pair has to be stored. */
public interface TokenRefresh {
    QelosRequest request();

    TokenPair previous();

    TokenPair current();

    /** Sets the two cookies that would have been set without a handler. */
    void setDefaultCookies();

    /**
     * Sets an {@code HttpOnly} cookie for the whole app, following the {@code qelos.cookie.*} settings.
     *
     * @param maxAge zero removes the cookie
     * @throws IllegalArgumentException if the name or value has a character that a cookie cannot hold
     */
    void setCookie(String name, String value, Duration maxAge);
}
