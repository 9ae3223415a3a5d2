package org.qelos4j.spring.internal.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qelos4j.QelosConfig;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.util.StringUtils;

/** Hands core the {@code qelos.*} settings as text, in Spring's order of precedence. */
public final class EnvironmentSettings {
    // Boot's source that mirrors all the others. It cannot list its names, so a YAML list would be missed in it.
    private static final String BOOT_VIEW = "configurationProperties";
    private static final Pattern OURS = Pattern.compile("qelos[._].*", Pattern.CASE_INSENSITIVE);
    private static final Pattern LIST_ITEM = Pattern.compile("(.+?)(?:\\[\\d+]|_\\d+_?)");
    private static final Pattern ROLES_ENTRY = Pattern.compile("(qelos\\.routes\\.roles)(?:\\.(/.*)|\\[(/.*)])");
    private static final Map<String, String> KEYS =
            QelosConfig.keys().stream().collect(Collectors.toMap(EnvironmentSettings::normalize, key -> key));

    private final Map<String, String> known = new HashMap<>();
    private final Map<String, String> unknown = new HashMap<>();
    private final QelosConfig.Builder builder = QelosConfig.builder();

    private EnvironmentSettings() {}

    public static QelosConfig read(ConfigurableEnvironment environment) {
        EnvironmentSettings settings = new EnvironmentSettings();
        environment.getPropertySources().stream()
                .filter(source -> !source.getName().equals(BOOT_VIEW))
                .forEach(settings::addSource);
        settings.known.forEach((key, value) -> settings.builder.set(key, resolve(environment, key, value)));
        // Core searches the unknown names for URL overrides such as QELOS_IP, and for mistyped keys.
        return settings.builder
                .properties(settings.unknown)
                .environment(settings.unknown)
                .build();
    }

    @SuppressWarnings("UnusedException") // its message quotes the value, which may be a secret
    private static String resolve(ConfigurableEnvironment environment, String key, String value) {
        try {
            return environment.resolveRequiredPlaceholders(value);
        } catch (IllegalArgumentException unresolved) {
            throw new IllegalArgumentException(key + " has a ${...} placeholder that cannot be resolved");
        }
    }

    /** Adds the keys that no earlier source has. As in Boot, a list is never merged from several sources. */
    private void addSource(PropertySource<?> source) {
        List<String> names = source instanceof EnumerablePropertySource<?> listed
                ? List.of(listed.getPropertyNames())
                : QelosConfig.keys();
        Map<String, List<String>> found = new HashMap<>();
        for (String name : names) {
            Object value = OURS.matcher(name).matches() ? source.getProperty(name) : null;
            if (value != null) {
                collect(name, text(value), found);
            }
        }
        found.forEach((key, items) -> known.putIfAbsent(key, String.join(",", items)));
    }

    private void collect(String name, String value, Map<String, List<String>> found) {
        Matcher item = LIST_ITEM.matcher(name);
        String whole = item.matches() ? item.group(1) : name;
        Matcher roles = ROLES_ENTRY.matcher(whole);
        String key = KEYS.get(normalize(roles.matches() ? roles.group(1) : whole));
        if (key == null) {
            refuseIfBelowAKey(name, value);
            unknown.putIfAbsent(name, value);
        } else if (roles.matches()) {
            String pattern = Objects.requireNonNullElse(roles.group(2), roles.group(3));
            found.computeIfAbsent(key, k -> new ArrayList<>()).add(pattern + "=" + value);
        } else if (item.matches()) {
            found.computeIfAbsent(key, k -> new ArrayList<>()).add(value);
        } else {
            // If one source spells a key in two ways, the first wins.
            found.putIfAbsent(key, new ArrayList<>(List.of(value)));
        }
    }

    /** Has core reject YAML of the wrong shape, such as a list of maps, which would otherwise drop a guard. */
    private void refuseIfBelowAKey(String name, String value) {
        if (KEYS.values().stream().anyMatch(key -> name.startsWith(key + ".") || name.startsWith(key + "["))) {
            builder.set(name, value);
        }
    }

    private static String text(Object value) {
        return value instanceof Collection<?> items
                ? StringUtils.collectionToCommaDelimitedString(items)
                : value.toString();
    }

    private static String normalize(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[._-]", "");
    }
}
