package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;

/** One row, immutable. Its metadata is kept as JSON text, which takes a fraction of a tree's memory. */
public final class Entity {
    public final String id;
    public final @Nullable String user;
    public final @Nullable String workspace;
    private final long created;
    private final long updated;
    private final byte[] metadata;

    public Entity(
            String id,
            @Nullable String user,
            @Nullable String workspace,
            Instant created,
            Instant updated,
            ObjectNode metadata) {
        this.id = id;
        this.user = user;
        this.workspace = workspace;
        this.created = created.toEpochMilli();
        this.updated = updated.toEpochMilli();
        this.metadata = Json.bytes(metadata);
    }

    public Instant created() {
        return Instant.ofEpochMilli(created);
    }

    public Instant updated() {
        return Instant.ofEpochMilli(updated);
    }

    /** Returns a copy. */
    public ObjectNode metadata() {
        return (ObjectNode) Json.parse(metadata);
    }
}
