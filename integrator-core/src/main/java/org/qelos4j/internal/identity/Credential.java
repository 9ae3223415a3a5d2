package org.qelos4j.internal.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qelos4j.internal.cookie.Cookie;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.text.Jwt;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.internal.text.Typed;

/** One way of telling Qelos who is calling. It holds offsets into a header, so a cache hit copies no token. */
public final class Credential {
    /** How Qelos takes the credential. */
    public enum Kind {
        API_KEY,
        SESSION,
        /** An access or refresh token, whether it came in a header or a cookie. */
        BEARER
    }

    static final int MAX_LENGTH = 8 * 1024;

    private final Kind kind;
    private final String source;
    private final int start;
    private final int end;
    private final boolean legal;

    private Credential(Kind kind, String source, int start, int end, boolean legalCharacters) {
        this.kind = kind;
        this.source = source;
        this.start = start;
        this.end = end;
        this.legal = legalCharacters && start < end && end - start <= MAX_LENGTH;
    }

    static Credential of(Kind kind, String source, int start, int end) {
        return new Credential(kind, source, start, end, Cookie.isLegal(source, start, end));
    }

    public static Credential bearer(String token) {
        return of(Kind.BEARER, token, 0, token.length());
    }

    public static Credential session(String name, String value) {
        String cookie = name + "=" + value;
        return of(Kind.SESSION, cookie, 0, cookie.length());
    }

    /**
     * All session cookies are sent together, since only Qelos knows which is its tenant's. Illegal ones are left out.
     */
    static Credential session(List<Cookie> cookies) {
        Cookie first = cookies.get(0);
        if (cookies.size() == 1 && first.valueStart() == first.nameEnd() + 1) {
            return of(Kind.SESSION, first.header(), first.nameStart(), first.valueEnd());
        }
        String header = cookies.stream()
                .filter(Cookie::isLegal)
                .map(cookie -> cookie.name() + "=" + cookie.value())
                .collect(Collectors.joining("; "));
        return new Credential(Kind.SESSION, header, 0, header.length(), true);
    }

    /** This session with one of its cookies replaced. */
    public Credential withCookie(String name, String value) {
        List<Cookie> cookies = new ArrayList<>(session(name, value).cookies());
        cookies().stream().filter(cookie -> !cookie.isNamed(name)).forEach(cookies::add);
        return cookies.isEmpty() ? session(name, value) : session(cookies);
    }

    public Kind kind() {
        return kind;
    }

    /** Whether it can be sent in a header. One that cannot counts as rejected. */
    public boolean isLegal() {
        return legal;
    }

    public String text() {
        return source.substring(start, end);
    }

    public Map<String, String> header() {
        return switch (kind) {
            case API_KEY -> Map.of("x-api-key", text());
            case SESSION -> Map.of("Cookie", text());
            case BEARER -> Map.of("Authorization", "Bearer " + text());
        };
    }

    /** The earliest expiry that it claims; {@link Long#MAX_VALUE} if none. */
    public long expiryMillis() {
        return tokens().mapToLong(Jwt::expiryMillis).min().orElse(Long.MAX_VALUE);
    }

    /** The user that it claims to be for, unchecked. Empty if its tokens name none, or several. */
    public Optional<String> subject() {
        List<String> subjects = tokens().flatMap(token -> Jwt.subject(token).stream())
                .distinct()
                .toList();
        return subjects.size() == 1 ? Optional.of(subjects.get(0)) : Optional.empty();
    }

    /** Each as Qelos would read it. */
    Stream<String> tokens() {
        if (!legal) {
            return Stream.empty();
        }
        return kind == Kind.SESSION ? cookies().stream().map(Cookie::value).map(Credential::unwrap) : Stream.of(text());
    }

    /** Express takes a cookie's value out of quotes, percent-decodes it, and reads it as JSON if it begins with "j:". */
    private static String unwrap(String value) {
        String text = Percent.decode(Typed.clean(value));
        return text.startsWith("j:") && Json.parse(text.substring(2).getBytes(UTF_8)) instanceof String inner
                ? inner
                : text;
    }

    private List<Cookie> cookies() {
        return Cookie.parse(List.of(text()));
    }

    /** Call it only on a legal credential. */
    @SuppressWarnings("EnumOrdinal") // it only tells the kinds apart within this process
    Digest digest() {
        return Digest.of((byte) kind.ordinal(), source, start, end);
    }

    @Override
    public String toString() {
        return "Credential[" + kind + "]";
    }
}
