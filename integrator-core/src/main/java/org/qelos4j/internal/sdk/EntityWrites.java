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
import org.qelos4j.sdk.QelosArgumentException;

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
            owner.user().ifPresent(any -> refuseIfOverwritten("user", metadata, deadline));
            owner.workspace().ifPresent(any -> refuseIfOverwritten("workspace", metadata, deadline));
            return write("POST", target, metadata, owner, deadline);
        };
    }

    /** Qelos copies the fields beside {@code metadata} into it. */
    private void refuseIfOverwritten(String field, Map<String, @Nullable Object> metadata, Deadline deadline) {
        if (!metadata.containsKey(field)
                && blueprint.withSchema(deadline, known -> known).has(field)) {
            throw new QelosArgumentException("Qelos would store the owner's id in the property \"" + field + "\" of \""
                    + blueprint.key() + "\". Give that property a value");
        }
    }

    /** It takes no owner, since on an update Qelos reads one as a condition and not as a change. */
    Operation<Entity<T>> update(String id, Object changes) {
        String target = blueprint.entity(id);
        Map<String, @Nullable Object> metadata = Mapping.properties(changes, true);
        return deadline -> write("PUT", target, metadata, AS_IT_IS, deadline);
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
