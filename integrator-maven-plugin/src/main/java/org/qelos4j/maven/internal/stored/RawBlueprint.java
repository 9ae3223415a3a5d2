package org.qelos4j.maven.internal.stored;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.RawRequest;

/** A blueprint that is reached by raw calls. Replies are not flat, where a property could hide the owner or the id. */
record RawBlueprint(Api api, Schema schema) implements StoredBlueprint {
    private static final int PAGE_SIZE = 500;
    private static final String NOT_FLAT = "?$flat=false";

    private record Page(int number, List<ObjectNode> entities) {
        String lastId() {
            return entities.isEmpty() ? "" : id(entities.get(entities.size() - 1));
        }
    }

    @Override
    public long count() {
        JsonNode count = api.get(path() + "/charts/count").path("count");
        if (!count.isIntegralNumber()) {
            throw new QelosException(200, "UNREADABLE_REPLY", "Qelos gave no count of " + schema.key(), null);
        }
        return count.longValue();
    }

    @Override
    public Stream<ObjectNode> entities() {
        if (schema.properties().isEmpty()) {
            return Stream.empty();
        }
        return Stream.iterate(
                        after(new Page(0, List.of())), page -> !page.entities().isEmpty(), this::after)
                .flatMap(page -> page.entities().stream())
                // Without the filter that the property displaced, a list can hold another blueprint's entities.
                .filter(entity ->
                        schema.obstacleToListing().isEmpty() || find(id(entity)).isPresent());
    }

    private Page after(Page last) {
        int number = last.number() + 1;
        if (last.number() > 0 && last.entities().size() < PAGE_SIZE) {
            return new Page(number, List.of());
        }
        RawRequest request = listing("identifier", PAGE_SIZE);
        if (schema.properties().has("identifier")) {
            // A filter on the id would be applied to that property.
            request = request.query("$page", number);
        } else if (last.number() > 0) {
            // Page numbers would skip entities when earlier ones are removed.
            request = request.query("identifier[$gt]", last.lastId());
        }
        Page next = new Page(number, Api.list(request));
        if (!next.entities().isEmpty() && next.lastId().equals(last.lastId())) {
            throw new QelosException(200, "UNREADABLE_REPLY", "Qelos repeats a page of " + schema.key(), null);
        }
        return next;
    }

    @Override
    public Optional<ObjectNode> newest() {
        return schema.obstacleToListing().isPresent()
                ? Optional.empty()
                : Api.list(listing("-created", 1)).stream().findFirst();
    }

    @Override
    public Optional<ObjectNode> find(String id) {
        try {
            return Optional.of(api.get(entity(id)));
        } catch (QelosNotFoundException | QelosArgumentException noEntityHasThatId) {
            return Optional.empty();
        }
    }

    @Override
    public ObjectNode create(ObjectNode body) {
        ObjectNode created = api.send("POST", path() + "/entities" + NOT_FLAT, body);
        if (id(created).isEmpty()) {
            throw new QelosException(200, "UNREADABLE_REPLY", "Qelos gave the new entity no identifier", null);
        }
        return created;
    }

    @Override
    public ObjectNode update(String id, ObjectNode body) {
        return api.send("PUT", entity(id), body);
    }

    @Override
    public void redefine(ObjectNode fields) {
        api.send("PUT", path(), fields);
    }

    private RawRequest listing(String sort, int limit) {
        return api.sdk()
                .request("GET", path() + "/entities" + NOT_FLAT)
                .query("$sort", sort)
                .query("$limit", limit);
    }

    private String entity(String id) {
        return path() + "/entities/" + Api.segment(id) + NOT_FLAT;
    }

    private String path() {
        return "/api/blueprints/" + Api.segment(schema.key());
    }

    private static String id(JsonNode entity) {
        return entity.path("identifier").asText();
    }
}
