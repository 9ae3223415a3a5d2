package org.qelos4j.internal.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.sdk.query.Parameters;
import org.qelos4j.internal.sdk.query.Schema;
import org.qelos4j.internal.transport.Answer;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosNotFoundException;

/** One caller's way to one blueprint: its paths, its schema, and the check that calls act in the right workspace. */
record BlueprintAccess(Caller caller, String key) {
    String path() {
        return DefaultBlueprints.path(key);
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
        if (caller.session().actsInAnotherWorkspace()) {
            // Qelos shows the scope to admins alone.
            Object scope = read(deadline).get("permissionScope");
            if (!"user".equals(scope) && !"tenant".equals(scope)) {
                throw new QelosArgumentException("The request's workspace is not the one in the user's token, and Qelos"
                        + " would use the token's for \"" + key + "\". Call workspaces().activate(id) first");
            }
        }
        try {
            return caller.json(call, deadline);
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
        Schema kept = caller.backend().schemas.get(key);
        if (kept == null) {
            return check.apply(fresh(deadline, Schema.unread(key)));
        }
        try {
            return check.apply(kept);
        } catch (QelosArgumentException perhapsStale) {
            return check.apply(fresh(deadline, kept));
        }
    }

    private Schema fresh(Deadline deadline, Schema ifHidden) {
        if (caller.session().credential(deadline).isEmpty()) {
            return ifHidden;
        }
        try {
            Schema schema = Schema.of(key, read(deadline));
            caller.backend().schemas.put(key, schema);
            return schema;
        } catch (QelosAccessException hidden) {
            return ifHidden;
        }
    }

    private Map<String, @Nullable Object> read(Deadline deadline) {
        Call call = Calls.get(path());
        Answer<byte[]> answer = caller.send(call, deadline);
        if (new String(answer.body(), UTF_8).equals("null")) {
            throw new QelosNotFoundException("There is no blueprint \"" + key + "\"");
        }
        return Calls.one(call, Caller.parse(call, answer), Json::object);
    }
}
