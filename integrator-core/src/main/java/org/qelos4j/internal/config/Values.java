package org.qelos4j.internal.config;

import java.net.URI;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.text.Typed;

/** Settings as they were typed, from any number of sources. */
public final class Values {
    private static final List<String> URL_OVERRIDES = List.of("QELOS_PROXY_TARGET", "QELOS_IP", "QELOS_API_IP");

    private static final Set<Key> GUARDS = Set.of(Key.REQUIRE_AUTH, Key.ROUTES_PROTECTED, Key.ROUTES_ROLES);

    private final Map<Key, String> typed = new EnumMap<>(Key.class);
    private final Set<String> unknownNames = new TreeSet<>();
    private Map.@Nullable Entry<String, String> urlOverride;

    public void set(Key key, String value) {
        String text = Typed.clean(Objects.requireNonNull(value, key.property()));
        // A blank is often a variable that failed to expand, and must not erase the guards that a file has set.
        if (!text.isEmpty() || (key != Key.ROUTES_PROTECTED && key != Key.ROUTES_ROLES)) {
            typed.put(key, text);
        }
    }

    /** A copy that later changes to these values do not reach. */
    public Values copy() {
        Values copy = new Values();
        copy.typed.putAll(typed);
        copy.unknownNames.addAll(unknownNames);
        copy.urlOverride = urlOverride;
        return copy;
    }

    public void addProperties(Map<String, String> properties) {
        add(properties, "qelos.");
    }

    public void addVariables(Map<String, String> variables) {
        add(variables, "QELOS_");
        URL_OVERRIDES.stream()
                .map(name -> Map.entry(name, Typed.clean(variables.getOrDefault(name, ""))))
                .filter(override -> !override.getValue().isEmpty())
                .findFirst()
                .ifPresent(override -> urlOverride = override);
    }

    private void add(Map<String, String> source, String prefix) {
        source.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                Key.find(name).ifPresentOrElse(key -> set(key, value), () -> unknownNames.add(name));
            }
        });
    }

    /**
     * Other tools also use the prefix QELOS_, so an unknown name is an error only if it looks like a typo of a guard's
     * key, or of a key that is not set.
     */
    void refuseMistypedKeys() {
        for (String name : unknownNames) {
            if (Key.resembling(name)
                    .filter(key -> GUARDS.contains(key) || !typed.containsKey(key))
                    .isPresent()) {
                throw Key.unknown(name);
            }
        }
    }

    <T> T read(Key key, Function<String, T> parser) {
        String value = typed.getOrDefault(key, key.fallback());
        // A blank must not switch the guard off.
        boolean useDefault = value.isEmpty() && key != Key.REQUIRE_AUTH;
        try {
            return parser.apply(useDefault ? key.fallback() : value);
        } catch (IllegalArgumentException e) {
            throw refuse(key, String.valueOf(e.getMessage()));
        }
    }

    /** For a key with no default. */
    <T> @Nullable T readIfSet(Key key, Function<String, T> parser) {
        return typed.getOrDefault(key, "").isEmpty() ? null : read(key, parser);
    }

    Optional<URI> urlOverride() {
        return Optional.ofNullable(urlOverride).map(override -> {
            String url = override.getValue();
            try {
                return Typed.appUrl(url.contains("://") ? url : "http://" + url);
            } catch (IllegalArgumentException e) {
                throw refusal(override.getKey(), override.getKey(), url, String.valueOf(e.getMessage()));
            }
        });
    }

    /** The names of the settings and variables that give Qelos's URL. */
    List<String> urlSources() {
        List<String> names = new ArrayList<>();
        if (!typed.getOrDefault(Key.APP_URL, "").isEmpty()) {
            names.add(Key.APP_URL.label());
        }
        if (urlOverride != null) {
            names.add(urlOverride.getKey());
        }
        return names;
    }

    BadSetting refuse(Key key, String allowed) {
        String value = key.isSecret() ? null : typed.getOrDefault(key, key.fallback());
        return refusal(key.property(), key.label(), value, allowed);
    }

    private static BadSetting refusal(String key, String label, @Nullable String value, String allowed) {
        // A URL can hold a password before an at sign, or a token in its query.
        String shown = value == null || value.contains("@") || value.contains("?")
                ? "the value that it has"
                : '"' + value.replaceAll("\\p{Cntrl}", "?") + '"';
        return new BadSetting(key, label + " cannot be " + shown + ": " + allowed + ".");
    }
}
