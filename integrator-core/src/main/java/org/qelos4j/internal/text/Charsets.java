package org.qelos4j.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Decodes text exactly or not at all. Putting U+FFFD for bad bytes would make different passwords the same. */
public final class Charsets {
    private static final char REPLACEMENT = 0xFFFD;

    private Charsets() {}

    /** Empty if the charset is unknown, or the bytes are not text in it. */
    public static Optional<String> decode(byte[] bytes, String charsetName) {
        try {
            Charset named = Charset.forName(charsetName);
            // Browsers say ISO-8859-1 and mean its superset.
            Charset charset = named.equals(ISO_8859_1) ? Charset.forName("windows-1252") : named;
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (IllegalArgumentException | CharacterCodingException notText) {
            return Optional.empty();
        }
    }

    /** Whether it has no mark of an earlier bad decoding, and no half of a surrogate pair, which would become one. */
    public static boolean isIntact(String text) {
        return text.indexOf(REPLACEMENT) < 0 && UTF_8.newEncoder().canEncode(text);
    }
}
