package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.qelos4j.maven.internal.file.Schema;

/** A digest that is the same for the properties that were sent and those that Qelos stored. Journals hold it. */
final class Fingerprint {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern ZONED = Pattern.compile("T.*[Z+-]");

    private Fingerprint() {}

    static String of(Schema schema, JsonNode properties) {
        Map<String, String> values = new TreeMap<>();
        for (Map.Entry<String, JsonNode> property : schema.properties().properties()) {
            String name = property.getKey();
            JsonNode value = properties.path(name);
            boolean computedByQelos = schema.isMapped(name);
            boolean absent = Differences.isNothing(value);
            if (!computedByQelos && !absent) {
                values.put(name, canonical(property.getValue().path("type").asText(), value));
            }
        }
        return digest(values.toString());
    }

    static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }

    static String canonical(String type, JsonNode value) {
        if (value.isArray()) {
            return value.valueStream()
                    .map(item -> canonical(type, item))
                    .toList()
                    .toString();
        } else if (value.isObject()) {
            Map<String, String> fields = new TreeMap<>();
            value.properties().forEach(field -> fields.put(field.getKey(), canonical("", field.getValue())));
            return fields.toString();
        } else if (type.equals("datetime")) {
            return moment(value);
        } else if (type.equals("time")) {
            return value.asText().replaceFirst("^0?(\\d+:\\d+).*", "$1");
        } else if (value.isNumber()
                || (type.equals("number") && NUMBER.matcher(value.asText()).matches())) {
            return Double.toHexString(value.asDouble());
        }
        return TextNode.valueOf(value.asText()).toString();
    }

    /** Milliseconds since 1970. Text without a zone is taken as UTC, in which Qelos's servers run by default. */
    private static String moment(JsonNode value) {
        String text = value.asText();
        String timed = text.contains("T") ? text : text + "T00:00";
        try {
            OffsetDateTime time = OffsetDateTime.parse(ZONED.matcher(timed).find() ? timed : timed + "Z");
            return Long.toString(time.toInstant().toEpochMilli());
        } catch (DateTimeException notIso) {
            return text;
        }
    }
}
