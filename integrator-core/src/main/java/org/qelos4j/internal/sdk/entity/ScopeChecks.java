package org.qelos4j.internal.sdk.entity;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.sdk.entity.query.Schema;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosArgumentException;

/**
 * Refuses the calls that a blueprint's scope would make go wrong. Qelos shows the scope to admins alone, so these checks
 * learn it from reads, which are safe for any caller.
 */
record ScopeChecks(BlueprintAccess blueprint) {
    /** The fields by which Qelos narrows a list to the entities that the caller asked for and may see. */
    static final List<String> SCOPE_FIELDS = List.of("tenant", "blueprint", "workspace", "user");

    private static final String NOBODY = "0".repeat(24);

    /** A chart, unlike a list, does not survive a caller who needs a workspace and has none. */
    void beforeChart(Deadline deadline) {
        if (Standing.claimed(blueprint.client(), deadline)
                .map(Standing::lacksWorkspace)
                .orElse(true)) {
            listsAny(Parameters.NONE, deadline);
        }
    }

    /** Qelos would make an entity that no workspace can see. */
    void beforeCreate(Standing standing, Deadline deadline) {
        if (!standing.lacksWorkspace()) {
            return;
        }
        try {
            listsAny(Parameters.NONE, deadline);
        } catch (QelosAccessException refused) {
            // Any other refusal says nothing about writing: a contact form may be written and not read.
            if (Errors.isWorkspaceRequired(refused)) {
                throw refused;
            }
        }
    }

    /** An update or delete does not survive a caller who lacks what the scope goes by, so it needs proof that they do not. */
    void beforeChange(String id, Standing standing, Deadline deadline) {
        if (!standing.lacksWorkspace()) {
            return;
        }
        listsAny(Parameters.NONE, deadline);
        Map<String, @Nullable Object> entity = Json.object(blueprint.call(Calls.get(blueprint.entity(id)), deadline));
        // The caller may read, but that can also be a right to read all of a blueprint that is scoped to workspaces.
        List<String> lacking = standing.isGuest() ? List.of("workspace", "user") : List.of("workspace");
        Parameters likeTheCaller = Parameters.NONE;
        for (String field : lacking) {
            likeTheCaller = likeTheCaller.with(field + "[$exists]", false);
        }
        if (lacking.stream().anyMatch(field -> entity.get(field) != null)
                && !isNarrowedBy("user", deadline)
                && !listsAny(likeTheCaller, deadline)) {
            throw Errors.workspaceRequired(blueprint.key());
        }
    }

    /** Qelos applies its own test of the tenant, blueprint or owner to a property that has the same name. */
    void refuseWrongList(Schema schema, Deadline deadline) {
        for (String name : SCOPE_FIELDS) {
            boolean isOwner = name.equals("workspace") || name.equals("user");
            if (schema.has(name) && (!isOwner || isNarrowedBy(name, deadline) || ignoresTestOf(name, deadline))) {
                throw new QelosArgumentException("Qelos lists the wrong entities of \"" + blueprint.key()
                        + "\", because it has a property named \"" + name + "\". Rename that property."
                        + " Until then, find(id) and count() work");
            }
        }
    }

    /** Where Qelos narrows by an owner, it puts the caller's own id in place of the one that was asked for. */
    private boolean isNarrowedBy(String owner, Deadline deadline) {
        if (blueprint.client().isGuest(deadline)) {
            return false;
        }
        beforeChart(deadline);
        Call call = Calls.get(Parameters.NONE.with(owner, NOBODY).after(blueprint.path() + "/charts/count"));
        return Json.object(blueprint.call(call, deadline)).get("count") instanceof Number count
                && count.longValue() > 0;
    }

    private boolean ignoresTestOf(String property, Deadline deadline) {
        return listsAny(Parameters.NONE.with("metadata." + property, UUID.randomUUID()), deadline);
    }

    boolean listsAny(Parameters filter, Deadline deadline) {
        Call call = Calls.get(blueprint.entities(filter.with("$limit", 1)));
        return !Calls.many(call, blueprint.call(call, deadline), entity -> entity)
                .isEmpty();
    }
}
