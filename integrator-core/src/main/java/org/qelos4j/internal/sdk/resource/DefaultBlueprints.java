package org.qelos4j.internal.sdk.resource;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Operation;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.Blueprint;
import org.qelos4j.sdk.Blueprints;
import org.qelos4j.sdk.QelosException;

/** The tenant's data types. */
public final class DefaultBlueprints implements Blueprints {
    private static final String PATH = "/api/blueprints";

    private final SdkClient client;

    public DefaultBlueprints(SdkClient client) {
        this.client = client;
    }

    static String path(String key) {
        return PATH + "/" + Calls.segment("blueprint key", key);
    }

    @Override
    public List<Blueprint> list() {
        return client.many(Calls.get(PATH), Blueprint::fromMap);
    }

    @Override
    public Optional<Blueprint> find(String key) {
        Call call = Calls.get(path(key));
        return Calls.ifFound(() -> client.blocking(deadline -> blueprint(call, deadline)));
    }

    @Override
    public Blueprint create(Map<String, ?> definition) {
        Map<String, @Nullable Object> sent = Fields.copy(definition);
        String key = Fields.text("A blueprint's identifier", sent.get("identifier"));
        Map<String, @Nullable Object> body = BlueprintFields.checked(key, definition);
        body.putIfAbsent("name", key);
        // Qelos would store this bookkeeping field as it was sent.
        sent.keySet().retainAll(List.of("created"));
        sent.putAll(body);
        Call call = Calls.withJson("POST", PATH, sent);
        // Entity calls go by what Qelos remembers of a key, even that it was missing, until the blueprint is updated.
        Call refresh = Calls.withJson("PUT", path(key), Map.of());
        return write(key, deadline -> {
            Blueprint created = blueprint(call, deadline);
            try {
                client.send(refresh, deadline);
            } catch (QelosException e) {
                throw Errors.storedOtherwise(
                        call,
                        "entity calls may not see the new blueprint until you call update(key, Map.of()). "
                                + e.getMessage());
            }
            Fields.requireStored(call, body, created.toMap());
            return created;
        });
    }

    @Override
    public Blueprint update(String key, Map<String, ?> changes) {
        String path = path(key);
        Map<String, @Nullable Object> body = BlueprintFields.checked(key, changes);
        Call call = Calls.withJson("PUT", path, body);
        return write(key, deadline -> {
            Blueprint updated = blueprint(call, deadline);
            Fields.requireStored(call, body, updated.toMap());
            return updated;
        });
    }

    @Override
    public void remove(String key) {
        Call call = Call.of("DELETE", path(key));
        write(key, deadline -> client.found(call, deadline));
    }

    private Blueprint blueprint(Call call, Deadline deadline) {
        return Calls.one(call, client.found(call, deadline), Blueprint::fromMap);
    }

    /** A write that throws may still have changed the blueprint. */
    private <R> R write(String key, Operation<R> operation) {
        try {
            return client.blocking(operation);
        } finally {
            client.runtime().schemas.remove(key);
        }
    }
}
