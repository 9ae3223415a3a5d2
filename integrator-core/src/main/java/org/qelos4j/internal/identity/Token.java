package org.qelos4j.internal.identity;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.text.Jwt;
import org.qelos4j.internal.text.Sha256;

/**
 * One token of a credential, as sign-outs know it. Its claims are unchecked.
 *
 * @param id the same for every way of writing or sending the token that Qelos accepts
 * @param user empty text if it names none
 */
record Token(UUID id, String user, long issuedAt, long expiry) {
    /** Qelos's tokens last 30 days, unless it is set up otherwise. */
    static final Duration LONGEST_LIFE = Duration.ofDays(90);

    private static final int LONGEST_USER_ID = 64;

    /** None for an API token, which a logout does not end. */
    static List<Token> in(Credential credential) {
        return textsIn(credential).map(Token::read).toList();
    }

    /** Cheaper than {@link #in}, since it reads no claims. */
    static Stream<UUID> idsIn(Credential credential) {
        return textsIn(credential).map(Token::idOf);
    }

    private static Stream<String> textsIn(Credential credential) {
        return credential.kind() == Credential.Kind.API_KEY ? Stream.empty() : credential.tokens();
    }

    private static Token read(String text) {
        Map<String, @Nullable Object> claims = Jwt.claims(text);
        String user = claims.get("sub") instanceof String id && id.length() <= LONGEST_USER_ID ? id : "";
        return new Token(idOf(text), user, issuedAt(claims), Jwt.expiryMillis(text));
    }

    /** Sessions and refresh tokens tell the millisecond. An access token tells only the second, and counts from its start. */
    private static long issuedAt(Map<String, @Nullable Object> claims) {
        if (claims.get("tokenIdentifier") instanceof String id && id.matches("\\d{1,15}:.*")) {
            return Long.parseLong(id.substring(0, id.indexOf(':')));
        }
        return claims.get("iat") instanceof Number seconds ? seconds.longValue() * 1000 : 0;
    }

    /** Base64 has several spellings for the end of a signature, so its padding and last character are left out. */
    private static UUID idOf(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '=') {
            end--;
        }
        ByteBuffer digest = ByteBuffer.wrap(Sha256.of(text.substring(0, Math.max(0, end - 1))));
        return new UUID(digest.getLong(), digest.getLong());
    }
}
