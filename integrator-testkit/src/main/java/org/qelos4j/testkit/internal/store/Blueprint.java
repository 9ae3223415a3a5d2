package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Refusal;

/**
 * All that Qelos has under one key: the stored definition, the cached one, and the entities. Any of them can exist
 * without the others, since only an update refreshes the cache.
 */
public final class Blueprint {
    private static final Duration CACHE_LIFE = Duration.ofMinutes(100);

    public final String key;
    public final EntityTable entities = new EntityTable();
    private final Tenant tenant;
    private @Nullable EntityType stored;
    private @Nullable EntityType cached;
    private Instant cachedUntil = Instant.MIN;

    private Blueprint(Tenant tenant, String key) {
        this.tenant = tenant;
        this.key = key;
    }

    /** Gives an answer for any key, whether or not a blueprint has it. */
    public static Blueprint at(Tenant tenant, String key) {
        return tenant.blueprints.computeIfAbsent(key, absent -> new Blueprint(tenant, key));
    }

    /** Stores a definition that {@link Definitions} made, or refuses if its key is taken. */
    public static Blueprint create(Tenant tenant, JsonNode definition) {
        Blueprint blueprint = at(tenant, definition.path("identifier").asText());
        if (blueprint.stored != null) {
            throw new Refusal(400, "There is already a blueprint named " + blueprint.key);
        }
        blueprint.stored = new EntityType(blueprint.key, definition, false, blueprint.entities);
        // Lists are in order of creation.
        tenant.blueprints.remove(blueprint.key);
        tenant.blueprints.put(blueprint.key, blueprint);
        return blueprint;
    }

    public void replace(JsonNode definition, boolean signedInOnly) {
        stored = new EntityType(key, definition, signedInOnly, entities);
        refreshCache();
    }

    public void delete() {
        stored = null;
    }

    public @Nullable EntityType stored() {
        return stored;
    }

    /** Returns what entity calls go by. That there is no such blueprint is remembered too. */
    public @Nullable EntityType cached() {
        if (tenant.clock.instant().isAfter(cachedUntil)) {
            refreshCache();
        }
        return cached;
    }

    public void refreshCache() {
        cached = stored;
        cachedUntil = tenant.clock.instant().plus(CACHE_LIFE);
        entities.forgetViews();
    }
}
