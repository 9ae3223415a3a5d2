package org.qelos4j.internal.sdk.resource;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.sdk.NewEvent;
import org.qelos4j.sdk.QelosArgumentException;

/** Checks an event before it is sent. Qelos answers 200 first, and then drops one that it cannot store. */
final class EventBody {
    private static final int MOST_BYTES = 100 * 1024;

    /** MongoDB's limit of 100 levels, less the event's own. */
    private static final int DEEPEST = 99;

    /** Names by which Qelos's database libraries mark their own objects. */
    private static final Set<String> RESERVED = Set.of("_bsontype", "$__");

    /** Qelos keeps a text index of whole events, for which MongoDB takes any field called language as its setting. */
    private static final Pattern INDEX_LANGUAGE = Pattern.compile(
            "none|da|danish|nl|dutch|en|english|fi|finnish|fr|french|de|german|hu|hungarian|it|italian|nb|norwegian"
                    + "|pt|portuguese|ro|romanian|ru|russian|es|spanish|sv|swedish|tr|turkish",
            Pattern.CASE_INSENSITIVE);

    private EventBody() {}

    static byte[] of(NewEvent event) {
        Map<String, @Nullable Object> body = new LinkedHashMap<>(event.toMap());
        Fields.text("An event's source", body.get("source"));
        Fields.text("An event's kind", body.get("kind"));
        Fields.text("An event's name", body.get("eventName"));
        Object given = body.get("metadata");
        if (given != null) {
            Map<String, @Nullable Object> metadata = Mapping.properties(given, false);
            requireStorable(metadata, 1);
            Fields.requireExactNumbers("metadata", metadata);
            body.put("metadata", metadata);
        }
        byte[] json = Json.write(body);
        if (json.length > MOST_BYTES) {
            throw new QelosArgumentException(
                    "Qelos takes an event of up to 100 KiB, and this one has " + json.length + " bytes");
        }
        return json;
    }

    private static void requireStorable(@Nullable Object value, int depth) {
        if (depth > DEEPEST && (value instanceof Map || value instanceof List)) {
            throw dropped("is nested more than " + DEEPEST + " levels deep");
        }
        if (value instanceof List<?> items) {
            items.forEach(item -> requireStorable(item, depth + 1));
        }
        Json.object(value).forEach((name, inner) -> {
            if (RESERVED.contains(name)) {
                throw dropped("has a field named " + name + ". Rename it");
            } else if (name.indexOf(0) >= 0) {
                throw dropped("has a NUL character in a field's name");
            } else if (name.equals("language")
                    && !(inner instanceof String text
                            && INDEX_LANGUAGE.matcher(text).matches())) {
                throw dropped("has a field named language with a value that MongoDB cannot index by. Rename it");
            }
            requireStorable(inner, depth + 1);
        });
    }

    private static QelosArgumentException dropped(String reason) {
        return new QelosArgumentException("Qelos would drop this event, because its metadata " + reason);
    }
}
