package org.qelos4j.internal.session;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qelos4j.internal.cookie.Cookie;
import org.qelos4j.internal.cookie.CookieNames;
import org.qelos4j.internal.cookie.CookieRewriter;
import org.qelos4j.internal.cookie.Copies;
import org.qelos4j.internal.cookie.SetCookie;
import org.qelos4j.internal.cookie.Site;
import org.qelos4j.internal.identity.PresentedCredentials;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.text.Jwt;
import org.qelos4j.model.TokenPair;
import org.qelos4j.spi.ResponseHeaders;

/**
 * The cookies that one response has to carry. Any thread may add one; only the adapter, which knows when the response
 * is safe to touch, has them written.
 */
public final class BrowserCookies {
    private static final Duration UNKNOWN_LIFETIME = Duration.ofDays(30);

    private final IdentityServices services;
    private final ParsedRequest request;
    private final PresentedCredentials presented;
    private volatile List<SetCookie> pending = List.of();
    /** The credentials whose copies on other domains and paths have to end. */
    private volatile Predicate<String> mayHaveCopies = name -> false;

    BrowserCookies(IdentityServices services, ParsedRequest request, PresentedCredentials presented) {
        this.services = services;
        this.request = request;
        this.presented = presented;
    }

    /** One that is too large for a browser removes the old value instead, which may be another user's. */
    public synchronized void add(SetCookie cookie) {
        boolean fits = cookie.size() <= SetCookie.MAX_SIZE;
        if (!fits) {
            services.largeCookies.log(Level.WARNING, request + ": " + tooLarge(cookie), null);
        }
        SetCookie sent = fits ? cookie : cookie.removal();
        List<SetCookie> all = new ArrayList<>(pending);
        all.remove(sent);
        all.add(sent);
        pending = all;
    }

    static String tooLarge(SetCookie cookie) {
        return "The cookie " + cookie.name() + " has " + cookie.size() + " bytes, and a browser keeps at most "
                + SetCookie.MAX_SIZE + ". Qelos puts the user's roles in its tokens, so use fewer or shorter ones";
    }

    void signedInWithSession() {
        // Otherwise an old pair would sign the browser in as its owner once this session ends.
        if (presented.hasPair() || mayHideCookies()) {
            removePair();
        }
        mayHaveCopies = this::mayBeHeld;
    }

    void signedInWithPair(TokenPair tokens) {
        // Otherwise an old session cookie would win over the new pair.
        removeSession();
        addPair(tokens);
        mayHaveCopies = this::mayBeHeld;
    }

    void addPair(TokenPair tokens) {
        CookieNames names = services.settings.cookieNames();
        add(SetCookie.of(names.access(), tokens.accessToken(), lifetime(tokens.accessToken())));
        add(SetCookie.of(names.refresh(), tokens.refreshToken(), lifetime(tokens.refreshToken())));
    }

    void signedOut() {
        removeSession();
        removePair();
        mayHaveCopies = this::wasSent;
    }

    private boolean mayBeHeld(String cookieName) {
        return wasSent(cookieName) || mayHideCookies();
    }

    private boolean wasSent(String cookieName) {
        CookieNames names = services.settings.cookieNames();
        return (presented.hasPair() && (cookieName.equals(names.access()) || cookieName.equals(names.refresh())))
                || presented.sessionCookies().stream().anyMatch(cookie -> cookie.isNamed(cookieName));
    }

    /** A browser that comes back from a social provider withholds its {@code Strict} cookies. */
    private boolean mayHideCookies() {
        return services.settings.cookieRewriter().isStrict() && request.isRead();
    }

    private Duration lifetime(String token) {
        long expiry = Jwt.expiryMillis(token);
        long left = expiry - services.clock.millis();
        // A new token that looks expired means that the clocks disagree, and Max-Age=0 would throw it away.
        return expiry == Long.MAX_VALUE || left < 1000 ? UNKNOWN_LIFETIME : Duration.ofMillis(left);
    }

    private void removePair() {
        CookieNames names = services.settings.cookieNames();
        add(SetCookie.of(names.access(), "", Duration.ZERO));
        add(SetCookie.of(names.refresh(), "", Duration.ZERO));
    }

    /** Removes the session cookies that the browser sent, and takes back any that it was about to get. */
    private synchronized void removeSession() {
        CookieNames names = services.settings.cookieNames();
        List<String> ours = Stream.concat(
                        presented.sessionCookies().stream().map(Cookie::name),
                        pending.stream().map(SetCookie::name))
                .filter(name -> names.isSession(name) && names.isClearedOnLogout(name))
                .distinct()
                .toList();
        pending = pending.stream()
                .filter(cookie -> cookie.isRemoval() || !ours.contains(cookie.name()))
                .toList();
        for (String name : ours) {
            if (pending.stream().noneMatch(cookie -> cookie.name().equals(name))) {
                add(SetCookie.endOfSession(name));
            }
        }
    }

    public boolean isEmpty() {
        return pending.isEmpty();
    }

    /** Once signed out, a new credential is held back, or taken back if the response already has it. */
    void writeTo(ResponseHeaders response, boolean signedOut) {
        Site site = request.site();
        CookieRewriter rewriter = services.settings.cookieRewriter();
        Collection<String> present = List.copyOf(response.get("Set-Cookie"));
        List<SetCookie> cookies = pending;
        // These go first, because some clients take a host-only cookie and one for the host's domain to be the same.
        for (String removal : removalsOfCopies(cookies, site)) {
            if (!present.contains(removal)) {
                response.add("Set-Cookie", removal);
            }
        }
        for (SetCookie cookie : cookies) {
            List<String> headers = rewriter.rewrite(cookie, site);
            if (signedOut
                    && !cookie.isRemoval()
                    && services.settings.cookieNames().isCredential(cookie.name())) {
                headers = present.containsAll(headers) ? rewriter.rewrite(cookie.removal(), site) : List.of();
            }
            headers.stream()
                    .filter(header -> !present.contains(header))
                    .forEach(header -> response.add("Set-Cookie", header));
        }
        response.set("Cache-Control", Replies.NO_STORE);
    }

    private List<String> removalsOfCopies(List<SetCookie> cookies, Site site) {
        Map<String, SetCookie> latest = new LinkedHashMap<>();
        for (SetCookie cookie : cookies) {
            if (mayHaveCopies.test(cookie.name())
                    && services.settings.cookieNames().isCredential(cookie.name())) {
                latest.put(cookie.name(), services.settings.cookieRewriter().scoped(cookie, site));
            }
        }
        return latest.isEmpty() ? List.of() : Copies.removals(List.copyOf(latest.values()), site, request.publicPath());
    }
}
