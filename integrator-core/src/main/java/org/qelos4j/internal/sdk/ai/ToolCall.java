package org.qelos4j.internal.sdk.ai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;

/** A call that the model asked for, with its arguments as the JSON text that it wrote. */
record ToolCall(String id, String name, String arguments) {
    static ToolCall of(Map<String, @Nullable Object> call) {
        Map<String, @Nullable Object> function = Json.object(call.get("function"));
        return new ToolCall(
                String.valueOf(call.get("id")),
                String.valueOf(function.get("name")),
                function.get("arguments") instanceof String text && !text.isBlank() ? text : "{}");
    }

    static List<ToolCall> all(@Nullable Object calls) {
        return Json.objects(calls).stream().map(ToolCall::of).toList();
    }

    /** Null unless they are one JSON object. */
    @Nullable
    Map<String, @Nullable Object> parsedArguments() {
        return Json.parse(arguments.getBytes(UTF_8)) instanceof Map<?, ?> map ? Json.object(map) : null;
    }

    /** Providers refuse a conversation whose arguments do not parse, even their own. */
    Map<String, ?> toJson() {
        String valid = parsedArguments() == null ? "{}" : arguments;
        return Map.of("id", id, "type", "function", "function", Map.of("name", name, "arguments", valid));
    }
}
