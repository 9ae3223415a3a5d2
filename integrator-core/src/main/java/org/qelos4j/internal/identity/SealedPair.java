package org.qelos4j.internal.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.qelos4j.internal.text.Sha256;
import org.qelos4j.model.TokenPair;

/** Encrypts a new token pair under the refresh token that was spent for it. Nobody without that token can read or forge it. */
final class SealedPair {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private SealedPair() {}

    static String seal(TokenPair pair, String spentToken) {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        try {
            byte[] secret = cipher(Cipher.ENCRYPT_MODE, spentToken, nonce)
                    .doFinal((pair.accessToken() + " " + pair.refreshToken()).getBytes(UTF_8));
            return Base64.getEncoder().encodeToString(nonce) + " "
                    + Base64.getEncoder().encodeToString(secret);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has AES-GCM", e);
        }
    }

    /** Empty for anything that was not sealed with this token. */
    static Optional<TokenPair> open(String sealed, String spentToken) {
        try {
            String[] parts = sealed.split(" ", 2);
            Cipher cipher =
                    cipher(Cipher.DECRYPT_MODE, spentToken, Base64.getDecoder().decode(parts[0]));
            String[] tokens = new String(cipher.doFinal(Base64.getDecoder().decode(parts[1])), UTF_8).split(" ", 2);
            return Optional.of(TokenPair.of(tokens[0], tokens[1]));
        } catch (GeneralSecurityException | RuntimeException notOurs) {
            return Optional.empty();
        }
    }

    private static Cipher cipher(int mode, String spentToken, byte[] nonce) throws GeneralSecurityException {
        // The store knows the token's plain digest, from which this one cannot be worked out.
        byte[] key = Sha256.of("qelos4j sealed pair " + spentToken);
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG_BITS, nonce));
        return cipher;
    }
}
