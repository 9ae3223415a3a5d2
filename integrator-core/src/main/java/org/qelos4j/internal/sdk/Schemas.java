package org.qelos4j.internal.sdk;

import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.sdk.query.Schema;

/** Blueprints' properties, which are the same for every user. Only those that exist are kept, so a tenant bounds it. */
final class Schemas {
    private static final long KEEP_MILLIS = 60_000;

    private record Kept(Schema schema, long until) {}

    private final Map<String, Kept> byKey = new ConcurrentHashMap<>();
    private final Clock clock;

    Schemas(Clock clock) {
        this.clock = clock;
    }

    @Nullable
    Schema get(String key) {
        Kept kept = byKey.get(key);
        return kept != null && clock.millis() < kept.until() ? kept.schema() : null;
    }

    void put(String key, Schema schema) {
        byKey.put(key, new Kept(schema, clock.millis() + KEEP_MILLIS));
    }

    void forget(String key) {
        byKey.remove(key);
    }
}
