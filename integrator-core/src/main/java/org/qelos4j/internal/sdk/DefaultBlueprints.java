package org.qelos4j.internal.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.Blueprint;
import org.qelos4j.sdk.Blueprints;

/** The tenant's data types. */
final class DefaultBlueprints implements Blueprints {
    private static final String PATH = "/api/blueprints";

    private final Caller caller;

    DefaultBlueprints(Caller caller) {
        this.caller = caller;
    }

    static String path(String key) {
        return PATH + "/" + Calls.segment("blueprint key", key);
    }

    @Override
    public List<Blueprint> list() {
        return caller.many(Calls.get(PATH), Blueprint::fromMap);
    }

    @Override
    public Optional<Blueprint> find(String key) {
        return Calls.ifFound(() -> caller.one(Calls.get(path(key)), Blueprint::fromMap));
    }

    @Override
    public Blueprint create(Map<String, ?> definition) {
        return changed(caller.one(Calls.withJson("POST", PATH, definition), Blueprint::fromMap));
    }

    @Override
    public Blueprint update(String key, Map<String, ?> changes) {
        return changed(caller.one(Calls.withJson("PUT", path(key), changes), Blueprint::fromMap));
    }

    @Override
    public void remove(String key) {
        caller.perform(Call.of("DELETE", path(key)));
        caller.backend().schemas.remove(key);
    }

    private Blueprint changed(Blueprint blueprint) {
        caller.backend().schemas.remove(blueprint.key());
        return blueprint;
    }
}
