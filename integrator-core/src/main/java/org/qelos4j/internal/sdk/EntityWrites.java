package org.qelos4j.internal.sdk;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.sdk.mapping.Mapping;
import org.qelos4j.internal.sdk.query.Parameters;
import org.qelos4j.internal.sdk.query.Schema;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Owner;
import org.qelos4j.sdk.QelosAccessException;

/** Makes, changes and deletes a blueprint's entities. */
record EntityWrites<T>(BlueprintAccess blueprint, EntityReader<T> reader) {
    static final Owner AS_IT_IS = Owner.of(null, null);

    Operation<Entity<T>> create(Object data, Owner owner) {
        String target = blueprint.entities(Parameters.NONE);
        Map<String, @Nullable Object> metadata = Mapping.properties(data, false);
        return deadline -> {
            if (metadata.containsValue(null)) {
                Schema schema = blueprint.withSchema(deadline, known -> known);
                metadata.entrySet().removeIf(entry -> entry.getValue() == null && !schema.acceptsNull(entry.getKey()));
            }
            return write("POST", target, metadata, owner, deadline);
        };
    }

    Operation<Entity<T>> update(String id, Object changes, Owner owner) {
        String target = blueprint.entity(id);
        Map<String, @Nullable Object> metadata = Mapping.properties(changes, true);
        return deadline -> write("PUT", target, metadata, owner, deadline);
    }

    Operation<Void> remove(String id) {
        Call call = Call.of("DELETE", blueprint.entity(id));
        return Operation.of(deadline -> blueprint.call(call, deadline));
    }

    private Entity<T> write(
            String method, String target, Map<String, @Nullable Object> metadata, Owner owner, Deadline deadline) {
        Map<String, Object> body = new LinkedHashMap<>();
        owner.user().ifPresent(user -> body.put("user", user));
        owner.workspace().ifPresent(workspace -> body.put("workspace", workspace));
        body.put("metadata", metadata);
        Call call = Calls.withJson(method, target, body);
        Entity<T> entity = Calls.one(call, blueprint.call(call, deadline), reader::read);
        if (differs(owner.user(), entity.user()) || differs(owner.workspace(), entity.workspace())) {
            throw new QelosAccessException(
                    403,
                    "Qelos wrote the entity " + entity.id()
                            + " but ignored its owner, which only a tenant admin may set",
                    Map.of());
        }
        return entity;
    }

    private static boolean differs(Optional<String> wanted, Optional<String> stored) {
        return wanted.isPresent() && !wanted.equals(stored);
    }
}
