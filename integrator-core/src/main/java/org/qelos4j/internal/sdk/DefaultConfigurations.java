package org.qelos4j.internal.sdk;

import java.util.Map;
import java.util.Optional;
import org.qelos4j.internal.sdk.mapping.Mapping;
import org.qelos4j.model.Configuration;
import org.qelos4j.sdk.Configurations;

/** The settings that the tenant keeps in Qelos. */
final class DefaultConfigurations implements Configurations {
    private final Caller caller;

    DefaultConfigurations(Caller caller) {
        this.caller = caller;
    }

    private static String path(String key) {
        return "/api/configurations/" + Calls.segment("configuration key", key);
    }

    @Override
    public Configuration app() {
        return get("app-configuration");
    }

    @Override
    public Optional<Configuration> find(String key) {
        return Calls.ifFound(() -> get(key));
    }

    @Override
    public <T> Optional<T> find(String key, Class<T> type) {
        return find(key).map(found -> Mapping.read(found.metadata(), type, "The configuration " + key));
    }

    @Override
    public Configuration update(String key, Map<String, ?> settings) {
        return caller.one(Calls.withJson("PUT", path(key), Map.of("metadata", settings)), Configuration::fromMap);
    }

    private Configuration get(String key) {
        return caller.one(Calls.get(path(key)), Configuration::fromMap);
    }
}
