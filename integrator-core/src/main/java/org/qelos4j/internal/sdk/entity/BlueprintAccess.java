package org.qelos4j.internal.sdk.entity;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.sdk.entity.query.Schema;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;

/** One caller's way to one blueprint: its paths, its schema, and the check that calls act in the right workspace. */
public record BlueprintAccess(SdkClient client, String key) {
    String path() {
        return "/api/blueprints/" + Calls.segment("blueprint key", key);
    }

    /** Without {@code $flat=false}, a property named {@code user} or {@code identifier} replaces the entity's own. */
    String entities(Parameters parameters) {
        return parameters.with("$flat", false).after(path() + "/entities");
    }

    String entity(String id) {
        return Parameters.NONE.with("$flat", false).after(path() + "/entities/" + Calls.segment("entity id", id));
    }

    /** Makes a call about entities. */
    @Nullable
    Object call(Call call, Deadline deadline) {
        if (client.credentials().actsInAnotherWorkspace()) {
            // Qelos shows the scope to admins alone.
            Object scope = read(deadline).get("permissionScope");
            if (!"user".equals(scope) && !"tenant".equals(scope)) {
                throw new QelosArgumentException("The request's workspace is not the one in the user's token, and Qelos"
                        + " would use the token's for \"" + key + "\". Call workspaces().activate(id) first");
            }
        }
        try {
            return client.json(call, deadline);
        } catch (QelosException failure) {
            if (call.isRead() && failure.status() == 403 && Errors.says(failure, "workspace")) {
                throw Errors.workspaceRequired(key);
            }
            if (failure.status() == 414 || failure.status() == 431) {
                throw new QelosArgumentException("The query is too long for Qelos. Ask for fewer values at a time");
            }
            throw failure;
        }
    }

    /** Runs a check against the schema. A refusal is checked again with a fresh one, in case it has changed. */
    <R> R withSchema(Deadline deadline, Function<Schema, R> check) {
        Map<String, @Nullable Object> blueprint = client.runtime().schemas.get(key);
        if (blueprint == null) {
            return check.apply(fresh(deadline, Schema.unread(key)));
        }
        Schema kept = Schema.of(key, blueprint);
        try {
            return check.apply(kept);
        } catch (QelosArgumentException perhapsStale) {
            return check.apply(fresh(deadline, kept));
        }
    }

    private Schema fresh(Deadline deadline, Schema ifHidden) {
        if (client.isGuest(deadline)) {
            return ifHidden;
        }
        try {
            Map<String, @Nullable Object> blueprint = read(deadline);
            client.runtime().schemas.put(key, blueprint);
            return Schema.of(key, blueprint);
        } catch (QelosAccessException hidden) {
            return ifHidden;
        }
    }

    private Map<String, @Nullable Object> read(Deadline deadline) {
        return client.found(Calls.get(path()), deadline);
    }
}
