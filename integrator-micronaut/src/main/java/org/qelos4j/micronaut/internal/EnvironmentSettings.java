package org.qelos4j.micronaut.internal;

import static java.util.stream.Collectors.joining;

import io.micronaut.context.env.Environment;
import io.micronaut.core.naming.conventions.StringConvention;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosConfig;

/** Hands {@code qelos.*} to core as text, since core owns the defaults and checks. */
final class EnvironmentSettings {
    private static final String ROLES = "qelos.routes.roles";

    private EnvironmentSettings() {}

    static QelosConfig read(Environment environment) {
        // The names as they were typed, so that core can refuse a mistyped key.
        Map<String, String> typed = new HashMap<>();
        environment
                .getProperties("qelos", StringConvention.RAW)
                .forEach((name, value) -> typed.put("qelos." + name, text(value)));

        // Each key's value by Micronaut's order of sources. These override the ones above.
        Map<String, String> resolved = new HashMap<>();
        for (String key : QelosConfig.keys()) {
            environment.getProperty(key, Object.class).ifPresent(value -> resolved.put(key, text(value)));
        }
        resolved.computeIfAbsent(ROLES, key -> text(environment.getProperties(key, StringConvention.RAW)));

        return QelosConfig.builder()
                .environment(System.getenv())
                .properties(typed)
                .properties(resolved)
                .build();
    }

    /** A list becomes {@code a,b}, and a map {@code key=a,key=b}. */
    private static String text(@Nullable Object value) {
        return items(value).collect(joining(","));
    }

    private static Stream<String> items(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .flatMap(entry -> items(entry.getValue()).map(item -> entry.getKey() + "=" + item));
        }
        return value instanceof Collection<?> list
                ? list.stream().flatMap(EnvironmentSettings::items)
                : Stream.of(Objects.toString(value, ""));
    }
}
