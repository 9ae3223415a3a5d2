package org.qelos4j.quarkus.internal;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.SmallRyeConfig;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qelos4j.QelosConfig;

/** Hands {@code qelos.*} to core as text, so that the defaults and checks are those of every other framework. */
public final class QelosSettings {
    /** Set by Dev Services, to tell the URL that they gave from one of the app's. */
    public static final String DEV_SERVICE_URL = "qelos.dev-service-url";

    private QelosSettings() {}

    public static QelosConfig read(SmallRyeConfig config) {
        QelosConfig.Builder builder = collect(config);
        // Dev Services have already done what qelos.stand-in asks for.
        return (usesDevService(config) ? builder.set("stand-in", "false") : builder).build();
    }

    /** As {@link #read}, but with a stand-in inside the app in place of the one from Dev Services. */
    static QelosConfig readWithOwnStandIn(SmallRyeConfig config) {
        QelosConfig.Builder builder = collect(config);
        return (usesDevService(config) ? builder.appUrl("").set("stand-in", "true") : builder).build();
    }

    private static boolean usesDevService(SmallRyeConfig config) {
        Optional<String> url = text(config, DEV_SERVICE_URL);
        return url.isPresent() && url.equals(text(config, "qelos.app-url"));
    }

    private static QelosConfig.Builder collect(SmallRyeConfig config) {
        Map<String, String> variables = new HashMap<>(System.getenv());
        Map<String, String> properties = new HashMap<>();
        QelosConfig.Builder builder = QelosConfig.builder();
        for (String name : config.getPropertyNames()) {
            if (name.startsWith("QELOS_")) {
                // Quarkus also reads variables from a .env file, which System.getenv does not show.
                text(config, name).ifPresent(value -> variables.put(name, value));
            } else if (name.startsWith("qelos.routes.") && !isListItem(name)) {
                // set() throws for an unknown key. A YAML map of roles makes such keys, and would guard nothing.
                text(config, name).ifPresent(value -> builder.set(withoutIndex(name), value));
            } else if (name.startsWith("qelos.") && !isListItem(name)) {
                text(config, name).ifPresent(value -> properties.put(withoutIndex(name), value));
            }
        }
        builder.properties(properties).environment(variables);
        // The last value wins, so these override the above with what Quarkus's own order of sources gives.
        for (String key : QelosConfig.keys()) {
            listOrText(config, key).ifPresent(value -> builder.set(key, value));
        }
        return builder;
    }

    private static boolean isListItem(String name) {
        return name.endsWith("]") && QelosConfig.keys().contains(withoutIndex(name));
    }

    private static String withoutIndex(String name) {
        return name.replaceFirst("\\[\\d+]$", "");
    }

    private static Optional<String> listOrText(SmallRyeConfig config, String key) {
        List<String> items = config.getIndexedProperties(key);
        Optional<String> text = text(config, key);
        if (items.isEmpty() || (text.isPresent() && rank(config, key) >= rank(config, items.get(0)))) {
            return text;
        }
        return Optional.of(
                items.stream().flatMap(item -> text(config, item).stream()).collect(Collectors.joining(",")));
    }

    private static int rank(SmallRyeConfig config, String name) {
        return config.getConfigValue(name).getConfigSourceOrdinal();
    }

    private static Optional<String> text(SmallRyeConfig config, String name) {
        ConfigValue value = config.getConfigValue(name);
        if (value.hasProblems() || (value.getValue() == null && value.getRawValue() != null)) {
            throw new ConfigurationException(name + " has an expression that cannot be expanded", Set.of(name));
        }
        return Optional.ofNullable(value.getValue());
    }
}
