package org.qelos4j.internal.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A header such as {@code Content-Type}.
 *
 * @param type in lower case
 * @param parameters by their names in lower case
 */
public record HeaderValue(String type, Map<String, String> parameters) {
    private static final Pattern PARAMETER = Pattern.compile(";\\s*+([^=;\\s]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|([^;]*+))");

    public static HeaderValue parse(String header) {
        Map<String, String> parameters = new HashMap<>();
        Matcher found = PARAMETER.matcher(header);
        while (found.find()) {
            String value =
                    found.group(2) != null ? found.group(2) : found.group(3).strip();
            parameters.putIfAbsent(found.group(1).toLowerCase(Locale.ROOT), value);
        }
        return new HeaderValue(header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT), parameters);
    }

    /** Empty text if there is none. */
    public String parameter(String name) {
        return parameters.getOrDefault(name, "");
    }
}
