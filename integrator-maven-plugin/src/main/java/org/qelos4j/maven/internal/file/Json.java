package org.qelos4j.maven.internal.file;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.GoalFailure;

/** Reads JSON as people save it, and writes it as the official CLI does. */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();
    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final ObjectWriter PRETTY = MAPPER.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(INDENT)
            .withArrayIndenter(INDENT));

    private Json() {}

    public static JsonNode read(Path file) {
        return parse(TextFile.read(file), file.toString());
    }

    /** Reads a file that holds a list of objects. */
    public static List<ObjectNode> readObjects(Path file) {
        JsonNode list = read(file);
        if (!list.isArray()) {
            throw new GoalFailure(file + " must hold a JSON list");
        }
        List<ObjectNode> objects = new ArrayList<>();
        for (JsonNode item : list) {
            if (!(item instanceof ObjectNode object)) {
                throw new GoalFailure(file + ": item " + (objects.size() + 1) + " is not a JSON object");
            }
            objects.add(object);
        }
        return objects;
    }

    public static List<ObjectNode> readObjectsIfPresent(Path file) {
        return Files.exists(file) ? readObjects(file) : List.of();
    }

    /** Parses text, which an error calls {@code source}. */
    public static JsonNode parse(String text, String source) {
        if (text.isBlank()) {
            throw new GoalFailure(source + ", line 1: broken JSON: it is empty");
        }
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
            // The rest of the parser's message speaks of its own classes and settings.
            String problem = e.getOriginalMessage()
                    .replaceFirst(
                            "(?s)[ (:]*(for \\w+ starting at|start marker|bound as|enable `|not recognized as).*", "");
            throw new GoalFailure(source + place + ": broken JSON: " + problem);
        }
    }

    public static void write(Path file, Object value) {
        try {
            AtomicFile.write(file, PRETTY.writeValueAsBytes(value));
        } catch (IOException e) {
            throw GoalFailure.cannot("write", file, e);
        }
    }

    public static byte[] bytes(JsonNode value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new GoalFailure("Cannot write JSON: " + e.getOriginalMessage(), e);
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static ObjectNode object(Map<String, ?> fields) {
        return MAPPER.valueToTree(fields);
    }

    public static Map<String, Object> map(JsonNode object) {
        return MAPPER.convertValue(object, new TypeReference<Map<String, Object>>() {});
    }

    /** Those of these fields that have a value, in this order. */
    public static ObjectNode pick(JsonNode object, List<String> names) {
        ObjectNode picked = object();
        names.stream().filter(object::hasNonNull).forEach(name -> picked.set(name, object.get(name)));
        return picked;
    }

    /** A field's text, or null if it is empty or is no text. */
    public static @Nullable String text(JsonNode object, String name) {
        String text = object.path(name).textValue();
        return text == null || text.isEmpty() ? null : text;
    }
}
