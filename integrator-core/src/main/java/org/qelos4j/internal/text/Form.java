package org.qelos4j.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first value of each field of a query or an HTML form. A value is decoded only when it is asked for. */
public final class Form {
    private static final Pattern CHARACTER_REFERENCE = Pattern.compile("&#\\d+;");
    private static final Pattern UNICODE = Pattern.compile("(?i)utf-?8");

    /** The text has one character for each byte. The charset is empty if the sender named none. */
    private record Field(String bytes, String charset) {}

    private final Map<String, Field> fields = new HashMap<>();

    Form() {}

    public static Form ofQuery(@Nullable String query) {
        return query == null ? new Form() : urlEncoded(query.getBytes(UTF_8), "UTF-8");
    }

    /** With empty text for a charset, the field {@code _charset_} names it, or else it is UTF-8. */
    public static Form urlEncoded(byte[] body, String charset) {
        Form form = new Form();
        for (String field : new String(body, ISO_8859_1).replace('+', ' ').split("&", -1)) {
            String[] parts = field.split("=", 2);
            form.add(unescape(parts[0]), parts.length > 1 ? unescape(parts[1]) : "", charset);
        }
        return form;
    }

    private static String unescape(String bytes) {
        return new String(Percent.decode(bytes.getBytes(ISO_8859_1)), ISO_8859_1);
    }

    /** The name and value have one character for each byte. */
    void add(String name, String value, String charset) {
        Charsets.decode(name.getBytes(ISO_8859_1), "UTF-8")
                .ifPresent(decoded -> fields.putIfAbsent(decoded, new Field(value, charset)));
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    /** Empty if the field is missing, or cannot be decoded exactly. */
    public Optional<String> text(String name) {
        Field field = fields.get(name);
        if (field == null) {
            return Optional.empty();
        }
        String charset = field.charset().isEmpty() ? defaultCharset() : field.charset();
        // A browser sends a character that the charset lacks as &#263;, which cannot be told from typing that.
        boolean unicode = UNICODE.matcher(charset).matches();
        return Charsets.decode(field.bytes().getBytes(ISO_8859_1), charset)
                .filter(text -> Charsets.isIntact(text)
                        && (unicode || !CHARACTER_REFERENCE.matcher(text).find()));
    }

    private String defaultCharset() {
        Field named = fields.get("_charset_");
        return named == null || named.bytes().isEmpty() ? "UTF-8" : named.bytes();
    }
}
