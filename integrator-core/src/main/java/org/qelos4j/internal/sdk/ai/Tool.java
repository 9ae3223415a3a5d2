package org.qelos4j.internal.sdk.ai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.current.Current;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.sdk.QelosArgumentException;

/**
 * A function of the app's that the model may call.
 *
 * @param bind reads the arguments, and gives the call to make with them
 */
record Tool(
        String name,
        String description,
        Map<String, @Nullable Object> schema,
        Function<Map<String, @Nullable Object>, Supplier<@Nullable Object>> bind) {
    /** What the providers all accept. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-]{1,64}");

    static <T> Tool of(
            String name,
            String description,
            Map<String, ?> schema,
            Function<Map<String, @Nullable Object>, T> read,
            Function<? super T, ? extends @Nullable Object> function) {
        Objects.requireNonNull(function, "function");
        if (!NAME.matcher(name).matches()) {
            throw new QelosArgumentException("A tool's name has 1 to 64 letters, digits, _ and -, but was: " + name);
        }
        if (description.isBlank()) {
            throw new QelosArgumentException("The tool \"" + name + "\" needs a description, or Qelos drops it");
        }
        Map<String, @Nullable Object> copy = Mapping.properties(schema, false);
        copy.putIfAbsent("type", "object");
        if (!"object".equals(copy.get("type"))) {
            throw new QelosArgumentException("The schema of the tool \"" + name + "\" has to describe an object");
        }
        if (copy.size() == 1) {
            copy.put("properties", Map.of());
        }
        return new Tool(name, description, copy, given -> {
            T arguments = read.apply(given);
            return () -> function.apply(arguments);
        });
    }

    static Map<String, Object> withoutNulls(Map<String, @Nullable Object> arguments) {
        Map<String, Object> present = new LinkedHashMap<>();
        arguments.forEach((name, value) -> {
            if (value != null) {
                present.put(name, value);
            }
        });
        return present;
    }

    /** The same tool, for running on another thread than the request's. */
    Tool inContext(@Nullable Object context) {
        return new Tool(name, description, schema, given -> {
            Supplier<@Nullable Object> call = bind.apply(given);
            return () -> {
                Object previous = Current.swap(context);
                try {
                    return call.get();
                } finally {
                    Current.swap(previous);
                }
            };
        });
    }

    Map<String, ?> declaration() {
        return Map.of("name", name, "description", description, "schema", schema);
    }

    boolean takesNothing() {
        return Map.of().equals(schema.get("properties"));
    }

    /** Gives the result for the model. Arguments that do not fit are its own mistake, which it is told to mend. */
    String run(ToolCall call) {
        Map<String, @Nullable Object> arguments = call.parsedArguments();
        if (arguments == null) {
            return notRun("the arguments are not a JSON object");
        }
        Supplier<@Nullable Object> bound;
        try {
            requirePresent(schema, arguments);
            bound = bind.apply(arguments);
        } catch (IllegalArgumentException unfit) {
            return notRun(String.valueOf(unfit.getMessage()));
        }
        Object result = bound.get();
        return asText(result instanceof CompletionStage<?> later ? await(later) : result);
    }

    /** A record would get a missing number as 0, and a missing boolean as false. */
    private static void requirePresent(Map<String, @Nullable Object> schema, @Nullable Object value) {
        if (value instanceof List<?> items) {
            items.forEach(item -> requirePresent(Json.object(schema.get("items")), item));
        } else if (value instanceof Map<?, ?> fields) {
            Map<String, @Nullable Object> properties = Json.object(schema.get("properties"));
            for (Object name : schema.get("required") instanceof List<?> names ? names : List.of()) {
                boolean neverNull =
                        Json.object(properties.get(String.valueOf(name))).get("type") instanceof String;
                if (neverNull ? fields.get(name) == null : !fields.containsKey(name)) {
                    throw new IllegalArgumentException("\"" + name + "\" is missing");
                }
            }
            properties.forEach((name, inner) -> requirePresent(Json.object(inner), fields.get(name)));
        }
    }

    private static @Nullable Object await(CompletionStage<?> later) {
        try {
            return later.toCompletableFuture().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
        }
    }

    static String asText(@Nullable Object result) {
        Object value = result instanceof Optional<?> optional ? optional.orElse(null) : result;
        return value == null ? "null" : value instanceof String text ? text : new String(Mapping.bytes(value), UTF_8);
    }

    static String notRun(String reason) {
        return asText(Map.of("error", "The tool was not run, because " + reason));
    }
}
