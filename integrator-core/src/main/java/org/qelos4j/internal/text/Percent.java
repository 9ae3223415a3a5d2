package org.qelos4j.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** Percent-encoding in UTF-8. */
public final class Percent {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Percent() {}

    /** Encodes text as one path segment or query value. */
    public static String encode(String text) {
        return escape(text, "-._~", false);
    }

    /** Escapes what {@link java.net.URI} refuses in a raw path, and leaves the rest as it came. */
    public static String escapePath(String rawPath) {
        return escape(rawPath, "-._~!$&'()*+,;=:@/", true);
    }

    /** Escapes what {@link java.net.URI} refuses in a raw query, and leaves the rest as it came. */
    public static String escapeQuery(String rawQuery) {
        return escape(rawQuery, "-._~!$&'()*+,;=:@/?[]", true);
    }

    /** Decodes once. A plus and a malformed escape stay as they are. */
    public static String decode(String text) {
        return text.indexOf('%') < 0 ? text : new String(decode(text.getBytes(UTF_8)), UTF_8);
    }

    static byte[] decode(byte[] bytes) {
        ByteArrayOutputStream decoded = new ByteArrayOutputStream(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            if (isEscape(bytes, i)) {
                decoded.write(HexFormat.fromHexDigit(bytes[i + 1]) << 4 | HexFormat.fromHexDigit(bytes[i + 2]));
                i += 2;
            } else {
                decoded.write(bytes[i]);
            }
        }
        return decoded.toByteArray();
    }

    private static String escape(String text, String allowed, boolean keepEscapes) {
        byte[] bytes = text.getBytes(UTF_8);
        StringBuilder escaped = new StringBuilder(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            byte b = bytes[i];
            boolean safe = b > 0 && (Character.isLetterOrDigit(b) || allowed.indexOf(b) >= 0);
            if (safe || (keepEscapes && isEscape(bytes, i))) {
                escaped.append((char) b);
            } else {
                escaped.append('%').append(HEX.toHexDigits(b));
            }
        }
        return escaped.toString();
    }

    private static boolean isEscape(byte[] bytes, int at) {
        return bytes[at] == '%'
                && at + 2 < bytes.length
                && HexFormat.isHexDigit(bytes[at + 1])
                && HexFormat.isHexDigit(bytes[at + 2]);
    }
}
