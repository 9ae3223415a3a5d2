package org.qelos4j.internal.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.cookie.Cookie;
import org.qelos4j.internal.cookie.CookieNames;
import org.qelos4j.internal.identity.Credential.Kind;
import org.qelos4j.internal.text.Jwt;
import org.qelos4j.spi.InboundRequest;

/**
 * All that a request presents.
 *
 * @param direct the API key, Bearer header and session that it has, in the order in which they are tried
 * @param access from the access-token cookie
 * @param refresh from the refresh-token cookie
 */
public record PresentedCredentials(
        List<Credential> direct,
        List<Cookie> sessionCookies,
        @Nullable Credential access,
        @Nullable Credential refresh) {
    private static final PresentedCredentials NONE = new PresentedCredentials(List.of(), List.of(), null, null);
    private static final String SCHEME = "Bearer ";
    /** Comparing costs time, so a header full of our cookies is not searched to its end for copies. */
    private static final int MOST_COMPARED = 16;

    public static PresentedCredentials of(InboundRequest request, CookieNames names, Settings.Identity settings) {
        List<Cookie> cookies = Cookie.parse(request.headers("Cookie"));
        String apiKey = settings.acceptApiKey() ? request.header("x-api-key") : null;
        Credential bearer = settings.acceptBearer() ? bearer(request.header("Authorization")) : null;
        if (cookies.isEmpty() && apiKey == null && bearer == null) {
            return NONE;
        }
        List<Cookie> session = new ArrayList<>(1);
        Cookie access = null;
        Cookie refresh = null;
        int ours = 0;
        for (int i = 0; i < cookies.size(); i++) {
            Cookie cookie = cookies.get(i);
            if (names.isSession(cookie)) {
                if (++ours > MOST_COMPARED || !replacesCopy(session, cookie)) {
                    session.add(cookie);
                }
            } else if (cookie.isNamed(names.access()) && (++ours <= MOST_COMPARED || access == null)) {
                access = newer(access, cookie);
            } else if (cookie.isNamed(names.refresh()) && (++ours <= MOST_COMPARED || refresh == null)) {
                refresh = newer(refresh, cookie);
            }
        }
        List<Credential> direct = new ArrayList<>(2);
        if (apiKey != null) {
            direct.add(Credential.of(Kind.API_KEY, apiKey, 0, apiKey.length()));
        }
        if (bearer != null) {
            direct.add(bearer);
        }
        if (!session.isEmpty()) {
            direct.add(Credential.session(session));
        }
        return new PresentedCredentials(direct, session, token(access), token(refresh));
    }

    /** False if the list has no cookie of that name. Otherwise it is left with the newer of the two. */
    private static boolean replacesCopy(List<Cookie> cookies, Cookie cookie) {
        for (int i = 0; i < cookies.size(); i++) {
            if (cookies.get(i).hasNameOf(cookie)) {
                cookies.set(i, newer(cookies.get(i), cookie));
                return true;
            }
        }
        return false;
    }

    /**
     * Of two copies of a cookie, the one that was issued last. A renewal may land beside a copy on a parent domain or
     * another path, and browsers send the older one first.
     */
    private static Cookie newer(@Nullable Cookie first, Cookie second) {
        if (first == null) {
            return second;
        }
        long issued = Jwt.issuedSeconds(second.value());
        return issued > 0 && issued >= Jwt.issuedSeconds(first.value()) ? second : first;
    }

    /** The token in an {@code Authorization} header, if it is a Bearer. */
    public static @Nullable Credential bearer(@Nullable String header) {
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return null;
        }
        int start = SCHEME.length();
        while (start < header.length() && header.charAt(start) == ' ') {
            start++;
        }
        return Credential.of(Kind.BEARER, header, start, header.length());
    }

    private static @Nullable Credential token(@Nullable Cookie cookie) {
        return cookie == null
                ? null
                : Credential.of(Kind.BEARER, cookie.header(), cookie.valueStart(), cookie.valueEnd());
    }

    /** Leaves out the headers and token cookies that hold this secret. */
    public PresentedCredentials without(Predicate<String> isSecret) {
        Predicate<@Nullable Credential> holdsIt = credential ->
                credential != null && credential.kind() != Kind.SESSION && isSecret.test(credential.text());
        if (direct.stream().noneMatch(holdsIt) && !holdsIt.test(access) && !holdsIt.test(refresh)) {
            return this;
        }
        return new PresentedCredentials(
                direct.stream().filter(holdsIt.negate()).toList(),
                sessionCookies,
                holdsIt.test(access) ? null : access,
                holdsIt.test(refresh) ? null : refresh);
    }

    public boolean isEmpty() {
        return direct.isEmpty() && !hasPair();
    }

    public @Nullable Credential session() {
        return sessionCookies.isEmpty() ? null : direct.get(direct.size() - 1);
    }

    /** Whether either token cookie is there. */
    public boolean hasPair() {
        return access != null || refresh != null;
    }

    /** Whether a browser would have attached one of them by itself. */
    public boolean isSentByBrowser() {
        return !sessionCookies.isEmpty() || hasPair();
    }

    public boolean hasHeader() {
        return !direct.isEmpty() && direct.get(0).kind() != Kind.SESSION;
    }
}
