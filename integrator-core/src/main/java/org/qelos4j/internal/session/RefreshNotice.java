package org.qelos4j.internal.session;

import java.time.Duration;
import org.qelos4j.QelosRequest;
import org.qelos4j.TokenRefresh;
import org.qelos4j.internal.cookie.SetCookie;
import org.qelos4j.model.TokenPair;

/** What the app's refresh handler is given. */
record RefreshNotice(QelosRequest request, TokenPair previous, TokenPair current, BrowserCookies cookies)
        implements TokenRefresh {
    @Override
    public void setDefaultCookies() {
        cookies.addPair(current);
    }

    @Override
    public void setCookie(String name, String value, Duration maxAge) {
        cookies.add(SetCookie.of(name, value, maxAge));
    }

    @Override
    public String toString() {
        return "TokenRefresh[" + request + "]";
    }
}
