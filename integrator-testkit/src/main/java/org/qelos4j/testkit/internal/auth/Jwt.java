package org.qelos4j.testkit.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;

/** Signs and verifies JSON Web Tokens with a key of its own. */
final class Jwt {
    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();
    private static final String HEADER = BASE64.encodeToString(Json.bytes(Json.object("alg", "HS256", "typ", "JWT")));

    private final SecretKeySpec key;

    Jwt() {
        byte[] secret = new byte[32];
        new SecureRandom().nextBytes(secret);
        key = new SecretKeySpec(secret, "HmacSHA256");
    }

    String sign(ObjectNode claims) {
        String content = HEADER + "." + BASE64.encodeToString(Json.bytes(claims));
        return content + "." + signature(content);
    }

    /** Returns the claims, unless the token is forged or has expired. */
    @Nullable
    ObjectNode verify(String token, Instant now) {
        String[] parts = token.split("\\.", -1);
        if (parts.length != 3 || !parts[2].equals(signature(parts[0] + "." + parts[1]))) {
            return null;
        }
        ObjectNode claims = (ObjectNode) Json.parse(Base64.getUrlDecoder().decode(parts[1]));
        return now.getEpochSecond() < claims.path("exp").asLong() ? claims : null;
    }

    private String signature(String content) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            return BASE64.encodeToString(mac.doFinal(content.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
