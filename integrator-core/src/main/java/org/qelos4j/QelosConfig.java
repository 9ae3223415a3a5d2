package org.qelos4j;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.qelos4j.internal.config.BadSetting;
import org.qelos4j.internal.config.Key;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.config.StandIn;
import org.qelos4j.internal.config.Values;

/** Checked, immutable settings. The keys are the same in every framework. */
public final class QelosConfig {
    private final Values values;
    private final Settings settings;
    private final boolean startsStandIn;

    QelosConfig(Values values) {
        this.values = values;
        this.settings = checked(() -> Settings.from(values));
        this.startsStandIn = checked(() -> StandIn.isAskedFor(values));
    }

    /**
     * Reads the {@code QELOS_*} variables: {@code qelos.app-url} is {@code QELOS_APP_URL}.
     *
     * @throws QelosConfigException if a value cannot be used
     */
    public static QelosConfig fromEnvironment() {
        return builder().environment(System.getenv()).build();
    }

    /** Starts from the defaults alone. */
    public static Builder builder() {
        return new Builder();
    }

    /** The full name of every setting, such as {@code qelos.app-url}. */
    public static List<String> keys() {
        return Arrays.stream(Key.values()).map(Key::property).toList();
    }

    /** Where calls to Qelos go, after any override. */
    public Optional<URI> appUrl() {
        return Optional.ofNullable(settings.upstream().target());
    }

    /**
     * Whether {@code qelos.stand-in} is on. There is then no {@link #appUrl()} yet: each integrator starts a stand-in,
     * and its own {@link QelosIntegrator#config()} has that URL instead of this setting.
     */
    public boolean startsStandIn() {
        return startsStandIn;
    }

    StandIn startStandIn() {
        return checked(() -> StandIn.start(values));
    }

    Settings settings() {
        return settings;
    }

    @Override
    public String toString() {
        return "QelosConfig[" + appUrl().map(URI::toString).orElse("no app-url") + "]";
    }

    static <T> T checked(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadSetting bad) {
            throw new QelosConfigException(bad.key(), bad.explanation());
        }
    }

    /** Collects values; the last one given for a key wins. Not thread-safe. */
    public static final class Builder {
        private final Values values = new Values();

        private Builder() {}

        /**
         * Sets one value as it would be typed in a file. A list is separated by commas.
         *
         * @param key with or without {@code qelos.} in front
         * @throws QelosConfigException if there is no such key
         */
        public Builder set(String key, String value) {
            values.set(checked(() -> Key.named(key)), value);
            return this;
        }

        /** Sets {@code qelos.app-url}. */
        public Builder appUrl(String url) {
            values.set(Key.APP_URL, url);
            return this;
        }

        /** Sets {@code qelos.api-token}. */
        public Builder apiToken(String token) {
            values.set(Key.API_TOKEN, token);
            return this;
        }

        /**
         * Takes the {@code qelos.*} entries. Other entries are ignored, but {@link #build()} refuses one that looks
         * like a mistyped key.
         */
        public Builder properties(Map<String, String> properties) {
            values.addProperties(properties);
            return this;
        }

        /**
         * As {@link #properties}, for {@code QELOS_*} variables. {@code QELOS_PROXY_TARGET}, {@code QELOS_IP} and
         * {@code QELOS_API_IP} override the URL, in that order, wherever that was set.
         */
        public Builder environment(Map<String, String> variables) {
            values.addVariables(variables);
            return this;
        }

        /**
         * Checks every value.
         *
         * @throws QelosConfigException if one cannot be used
         */
        public QelosConfig build() {
            return new QelosConfig(values.copy());
        }
    }
}
