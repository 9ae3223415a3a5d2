package org.qelos4j.internal.text;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a query string or an HTML form's body. */
public final class Form {
    private Form() {}

    /** The first value of each field. */
    public static Map<String, String> parse(@Nullable String encoded) {
        Map<String, String> fields = new LinkedHashMap<>();
        if (encoded != null && !encoded.isEmpty()) {
            for (String field : encoded.replace('+', ' ').split("&", -1)) {
                String[] parts = field.split("=", 2);
                fields.putIfAbsent(Percent.decode(parts[0]), parts.length > 1 ? Percent.decode(parts[1]) : "");
            }
        }
        return fields;
    }
}
