package org.qelos4j.internal.sdk.resource;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.Configuration;
import org.qelos4j.sdk.Configurations;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosNotFoundException;

/** The settings that the tenant keeps in Qelos. */
public final class DefaultConfigurations implements Configurations {
    private static final String APP = "app-configuration";
    private static final String HOSTS = "websiteUrls";

    private final SdkClient client;

    public DefaultConfigurations(SdkClient client) {
        this.client = client;
    }

    static String path(String key) {
        return "/api/configurations/" + Calls.segment("configuration key", key);
    }

    @Override
    public Configuration app() {
        return client.blocking(deadline -> get(APP, deadline));
    }

    @Override
    public Optional<Configuration> find(String key) {
        return Calls.ifFound(() -> client.blocking(deadline -> get(key, deadline)));
    }

    @Override
    public <T> Optional<T> find(String key, Class<T> type) {
        return find(key).map(found -> Mapping.read(found.metadata(), type, "The configuration " + key));
    }

    @Override
    public Configuration update(String key, Map<String, ?> settings) {
        Map<String, @Nullable Object> changes = Fields.copy(settings);
        changes.forEach(Fields::requireExactNumbers);
        changes.forEach(DefaultConfigurations::refuseEmptyObjects);
        Call call = Calls.withJson("PUT", path(key), Map.of("metadata", changes));
        return client.blocking(deadline -> {
            // Qelos's content service does not survive an update of a configuration that is missing.
            Configuration current = get(key, deadline);
            if (changes.containsKey(HOSTS)) {
                checkHosts(current, changes.get(HOSTS));
            }
            Configuration stored = Calls.one(call, client.json(call, deadline), Configuration::fromMap);
            Fields.requireStored(call, changes, stored.metadata());
            return stored;
        });
    }

    private static void refuseEmptyObjects(String name, @Nullable Object value) {
        if (Fields.isHollow(value)) {
            throw new QelosArgumentException(
                    "Qelos would drop the empty object in \"" + name + "\". Send null, or leave it out");
        }
        // Whatever is inside a list is kept.
        Json.object(value).forEach((key, inner) -> refuseEmptyObjects(name + "." + key, inner));
    }

    private static void checkHosts(Configuration current, @Nullable Object hosts) {
        Object old = current.metadata().get(HOSTS);
        if (Objects.equals(old, hosts)) {
            return;
        }
        if (!current.key().equals(APP)) {
            throw new QelosArgumentException(
                    "Qelos drops \"" + HOSTS + "\" from every configuration but the app's. Use another name");
        }
        if (Fields.texts("The app's " + HOSTS, hosts).isEmpty() || !(old instanceof List)) {
            throw new QelosArgumentException(
                    "Qelos can only replace a list of " + HOSTS + ", and only by one that has a host in it");
        }
    }

    private Configuration get(String key, Deadline deadline) {
        Call call = Calls.get(path(key));
        Configuration found = Calls.one(call, client.json(call, deadline), Configuration::fromMap);
        if (!found.key().equals(key)) {
            throw new QelosNotFoundException("Qelos answered " + call + " with another configuration");
        }
        return found;
    }
}
