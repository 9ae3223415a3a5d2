package org.qelos4j.maven.internal.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Owner;
import org.qelos4j.sdk.Property;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.Query;

/** A blueprint whose key only the SDK's typed calls can put in a path. */
record TypedBlueprint(QelosSdk sdk, String key) implements StoredBlueprint {
    @Override
    public long count() {
        return sdk.entities(key).count();
    }

    @Override
    public Stream<ObjectNode> entities() {
        return sdk.entities(key).stream().map(TypedBlueprint::json);
    }

    @Override
    public Optional<ObjectNode> newest() {
        return sdk
                .entities(key)
                .list(Query.all().sortDescending(Property.CREATED).limit(1))
                .stream()
                .findFirst()
                .map(TypedBlueprint::json);
    }

    @Override
    public Optional<ObjectNode> find(String id) {
        return sdk.entities(key).find(id).map(TypedBlueprint::json);
    }

    @Override
    public ObjectNode create(ObjectNode body) {
        Owner owner = Owner.of(Json.text(body, "user"), Json.text(body, "workspace"));
        return json(sdk.entities(key).create(Json.map(body.path("metadata")), owner));
    }

    @Override
    public ObjectNode update(String id, ObjectNode body) {
        return json(sdk.entities(key).update(id, Json.map(body.path("metadata"))));
    }

    @Override
    public void redefine(ObjectNode fields) {
        sdk.blueprints().update(key, Json.map(fields));
    }

    private static ObjectNode json(Entity<?> entity) {
        return Json.object(entity.toMap());
    }
}
