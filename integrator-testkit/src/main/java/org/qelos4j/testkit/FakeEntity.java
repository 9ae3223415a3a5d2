package org.qelos4j.testkit;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.store.Entity;

/** An entity as it was stored when it was read from a {@link FakeBlueprint}. */
public final class FakeEntity {
    private final Entity entity;

    FakeEntity(Entity entity) {
        this.entity = entity;
    }

    /** Returns the id, which is {@code identifier} in replies. */
    public String id() {
        return entity.id;
    }

    /** Returns the owner's id. An entity that a guest made has none. */
    public Optional<String> userId() {
        return Optional.ofNullable(entity.user);
    }

    /** Returns the id of the workspace that it is in. */
    public Optional<String> workspaceId() {
        return Optional.ofNullable(entity.workspace);
    }

    /** Returns when it was made. */
    public Instant created() {
        return entity.created();
    }

    /** Returns when it was last written. In replies that is in {@code auditInfo}, since {@code updated} never changes. */
    public Instant updated() {
        return entity.lastChange == null ? entity.created() : entity.lastChange.time();
    }

    /** Returns the properties as texts, numbers, booleans, lists and maps. A whole number is never a {@code Double}. */
    public Map<String, Object> metadata() {
        return Json.toMap(entity.metadata());
    }

    @Override
    public String toString() {
        return "FakeEntity[" + id() + " " + entity.metadata() + "]";
    }
}
