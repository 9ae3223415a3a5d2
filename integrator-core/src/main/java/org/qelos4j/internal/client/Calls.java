package org.qelos4j.internal.client;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosNotFoundException;

/** Builds calls from what callers pass, and reads models from the responses. */
public final class Calls {
    private Calls() {}

    /** An id or key as one path segment. Qelos reads {@code all} as every entity, or every workspace. */
    public static String segment(String what, @Nullable String value) {
        if (value == null || value.isBlank()) {
            throw new QelosArgumentException("The " + what + " is empty");
        }
        if (value.equals(".") || value.equals("..") || value.equalsIgnoreCase("all")) {
            throw new QelosArgumentException(
                    "\"" + value + "\" cannot be the " + what + ", because Qelos would read it as another path");
        }
        return Percent.encode(value);
    }

    public static Call get(String target) {
        return Call.of("GET", target);
    }

    public static Call withJson(String method, String target, Object body) {
        return Call.of(method, target).withJson(Mapping.bytes(body));
    }

    public static <T> T one(Call call, @Nullable Object reply, Function<Map<String, @Nullable Object>, T> model) {
        if (!(reply instanceof Map)) {
            throw Errors.unreadable(call, "is not an object");
        }
        return Errors.reading(call, () -> model.apply(Json.object(reply)));
    }

    public static <T> List<T> many(
            Call call, @Nullable Object reply, Function<Map<String, @Nullable Object>, T> model) {
        if (!(reply instanceof List<?> items)) {
            throw Errors.unreadable(call, "is not a list");
        }
        return items.stream().map(item -> one(call, item, model)).toList();
    }

    public static <T> Optional<T> ifFound(Supplier<T> lookup) {
        try {
            return Optional.of(lookup.get());
        } catch (QelosNotFoundException missing) {
            return Optional.empty();
        }
    }
}
