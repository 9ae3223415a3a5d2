package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;

/** One row, immutable. Its metadata is kept as JSON text, which takes a fraction of a tree's memory. */
public final class Entity {
    /** When a write came, and from which client. */
    public record Audit(String userAgent, Instant time) {
        public Audit {
            time = Instant.ofEpochMilli(time.toEpochMilli());
        }
    }

    public final String id;
    public final @Nullable String user;
    public final @Nullable String workspace;
    public final Audit creation;
    public final @Nullable Audit lastChange;
    /** {@code key:value} for each relation that the blueprint had at the last write. */
    public final List<String> indexes;
    /** Counts the updates that changed the indexes. */
    public final int version;

    private final byte[] metadata;

    /** Makes a new entity with no properties. */
    public Entity(String id, @Nullable String user, @Nullable String workspace, Audit creation) {
        this(id, user, workspace, creation, null, List.of(), 0, Json.object());
    }

    private Entity(
            String id,
            @Nullable String user,
            @Nullable String workspace,
            Audit creation,
            @Nullable Audit lastChange,
            List<String> indexes,
            int version,
            ObjectNode metadata) {
        this.id = id;
        this.user = user;
        this.workspace = workspace;
        this.creation = creation;
        this.lastChange = lastChange;
        this.indexes = List.copyOf(indexes);
        this.version = version;
        this.metadata = Json.bytes(metadata);
    }

    public Entity changed(@Nullable String newUser, @Nullable String newWorkspace, Audit change) {
        return new Entity(id, newUser, newWorkspace, creation, change, indexes, version, metadata());
    }

    public Entity holding(ObjectNode newMetadata, List<String> newIndexes) {
        int next = lastChange == null || indexes.equals(newIndexes) ? version : version + 1;
        return new Entity(id, user, workspace, creation, lastChange, newIndexes, next, newMetadata);
    }

    public Instant created() {
        return creation.time();
    }

    /** Returns a copy. */
    public ObjectNode metadata() {
        return (ObjectNode) Json.parse(metadata);
    }
}
