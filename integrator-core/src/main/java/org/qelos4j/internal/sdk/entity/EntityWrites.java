package org.qelos4j.internal.sdk.entity;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.Operation;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.internal.sdk.entity.query.Schema;
import org.qelos4j.internal.sdk.entity.query.WriteCheck;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Owner;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosValidationException;

/** Makes, changes and deletes a blueprint's entities. */
record EntityWrites<T>(BlueprintAccess blueprint, EntityReader<T> reader) {
    static final Owner AS_IT_IS = Owner.of(null, null);

    Operation<Entity<T>> create(Object data, Owner owner) {
        String target = blueprint.entities(Parameters.NONE);
        Map<String, @Nullable Object> given = Mapping.properties(data, false);
        return deadline -> {
            Standing standing = Standing.confirmed(blueprint.client(), deadline);
            if (differs(owner.user(), standing.user()) || differs(owner.workspace(), standing.workspace())) {
                requireAdmin(standing);
            }
            new ScopeChecks(blueprint).beforeCreate(standing, deadline);
            var metadata = blueprint.withSchema(
                    deadline, schema -> withOwner(owner, schema, new WriteCheck(schema).forCreate(given)));
            Owner expected = Owner.of(
                    owner.user().orElse(standing.user()), owner.workspace().orElse(standing.workspace()));
            return reader.read(write("POST", target, metadata, owner, expected, deadline));
        };
    }

    Operation<Entity<T>> update(String id, Object changes) {
        return change(id, Mapping.properties(changes, true), AS_IT_IS);
    }

    Operation<Entity<T>> move(String id, Owner owner) {
        if (owner.equals(AS_IT_IS)) {
            throw new QelosArgumentException(
                    "An entity moves to a user, a workspace or both, and the owner has neither");
        }
        return change(id, Map.of(), owner);
    }

    private Operation<Entity<T>> change(String id, Map<String, @Nullable Object> given, Owner owner) {
        String target = blueprint.entity(id);
        return deadline -> {
            Standing standing = Standing.confirmed(blueprint.client(), deadline);
            if (!owner.equals(AS_IT_IS)) {
                requireAdmin(standing);
            }
            new ScopeChecks(blueprint).beforeChange(id, standing, deadline);
            var metadata = blueprint.withSchema(
                    deadline, schema -> withOwner(owner, schema, new WriteCheck(schema).forUpdate(given)));
            Map<String, @Nullable Object> entity = write("PUT", target, metadata, owner, owner, deadline);
            entity.put("auditInfo", audit(target, standing, deadline));
            return reader.read(entity);
        };
    }

    Operation<Void> remove(String id) {
        Call call = Call.of("DELETE", blueprint.entity(id));
        return Operation.of(deadline -> {
            new ScopeChecks(blueprint).beforeChange(id, Standing.confirmed(blueprint.client(), deadline), deadline);
            blueprint.call(call, deadline);
        });
    }

    private static void requireAdmin(Standing standing) {
        if (!standing.isAdmin()) {
            throw new QelosAccessException(403, "Only a tenant admin may set an entity's owner", Map.of());
        }
    }

    private Map<String, @Nullable Object> withOwner(
            Owner owner, Schema schema, Map<String, @Nullable Object> metadata) {
        fieldsOf(owner).forEach((field, id) -> {
            if (!Ids.isValid(id)) {
                throw new QelosArgumentException("The owner's " + field + " is not an id, which is 24 hex digits");
            }
            // Qelos copies the fields beside metadata into it.
            if (schema.has(field) && !metadata.containsKey(field)) {
                throw new QelosArgumentException(
                        "Qelos would store the owner's id in the property \"" + field + "\" of \"" + blueprint.key()
                                + "\". Rename that property, or give it a value in a new entity");
            }
        });
        return metadata;
    }

    private static Map<String, String> fieldsOf(Owner owner) {
        Map<String, String> fields = new LinkedHashMap<>();
        owner.user().ifPresent(user -> fields.put("user", user.toLowerCase(Locale.ROOT)));
        owner.workspace().ifPresent(workspace -> fields.put("workspace", workspace.toLowerCase(Locale.ROOT)));
        return fields;
    }

    private Map<String, @Nullable Object> write(
            String method,
            String target,
            Map<String, @Nullable Object> metadata,
            Owner owner,
            Owner expected,
            Deadline deadline) {
        Map<String, Object> body = new LinkedHashMap<>(fieldsOf(owner));
        body.put("metadata", metadata);
        Call call = Calls.withJson(method, target, body);
        Map<String, @Nullable Object> entity;
        try {
            entity = Calls.one(call, blueprint.call(call, deadline), LinkedHashMap::new);
        } catch (QelosValidationException refused) {
            if (!metadata.containsValue(List.of())) {
                throw refused;
            }
            // Qelos refuses an empty list for a relation, and shows only admins which those are. Null erases a list.
            metadata.replaceAll((name, value) -> List.of().equals(value) ? null : value);
            try {
                return write(method, target, metadata, owner, expected, deadline);
            } catch (QelosValidationException again) {
                throw refused;
            }
        } catch (QelosException failure) {
            if (failure.status() != 500 || !method.equals("POST")) {
                throw failure;
            }
            throw new QelosException(
                    500,
                    failure.code(),
                    failure.getMessage()
                            + ". Qelos cannot create entities if the blueprint's entityIdentifierMechanism is"
                            + " guid, or if a property's JSON Schema has a format",
                    failure);
        }
        StoredEntity.check(call, metadata, fieldsOf(expected), entity);
        return entity;
    }

    /** The reply to an update leaves out when it was made, and only an admin may read that. */
    private @Nullable Object audit(String target, Standing standing, Deadline deadline) {
        if (standing.isAdmin()) {
            try {
                return Json.object(blueprint.call(Calls.get(target), deadline)).get("auditInfo");
            } catch (QelosException ignored) {
                // The update was made, so it must not look like a failure. Our own clock is close enough.
            }
        }
        Instant now = Instant.ofEpochMilli(blueprint.client().runtime().clock.millis());
        return Map.of("updated", Map.of("timestamp", now.toString()));
    }

    private static boolean differs(Optional<String> wanted, @Nullable String actual) {
        return wanted.isPresent() && !wanted.get().equals(actual);
    }
}
