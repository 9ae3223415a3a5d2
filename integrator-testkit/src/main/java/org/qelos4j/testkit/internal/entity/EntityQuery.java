package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.JsDates;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;

/** Runs the query of a list, with the conversions that make Qelos answer wrongly. */
public final class EntityQuery {
    private static final List<String> OPTIONS =
            List.of("$limit", "$page", "$sort", "$populate", "$outerPopulate", "$flat", "$q", "$qProps", "bypassAdmin");
    private static final List<String> COMPARISONS = List.of("$eq", "$ne", "$gt", "$gte", "$lt", "$lte");
    private static final int PAGE_SIZE = 1000;
    private static final int SEARCHED_BY_DEFAULT = 3;

    private EntityQuery() {}

    public static List<Entity> list(EntityType type, Reach reach, ObjectNode query) {
        if (!type.properties().isObject()) {
            throw new Refusal(500, "A blueprint with no properties cannot be listed");
        }
        ObjectNode conditions = reach.narrow(type, query).remove(OPTIONS);
        addSearch(type, query, conditions);
        type.properties().propertyStream().forEach(property -> moveToMetadata(conditions, property.getKey()));
        type.relations()
                .forEach(relation ->
                        moveToIndexes(conditions, relation.path("key").asText()));
        for (Map.Entry<String, JsonNode> condition : conditions.properties()) {
            String path = condition.getKey();
            String kind = path.startsWith("metadata.") ? type.typeOf(path.substring("metadata.".length())) : "";
            if (!kind.isEmpty() && Js.truthy(condition.getValue())) {
                condition.setValue(converted(kind, condition.getValue()));
            }
        }

        boolean paged = Js.truthy(query.path("$page"));
        long limit =
                paged || Js.truthy(query.path("$limit")) ? integer(query.path("$limit"), PAGE_SIZE) : Integer.MAX_VALUE;
        long skip = (integer(query.path("$page"), 1) - 1) * limit;
        if (skip < 0) {
            throw new Refusal(500, "The query failed on a page before the first");
        }
        String sort = Js.truthy(query.path("$sort")) ? Js.toText(query.path("$sort")) : "created";
        // A repeated $sort is a list of keys, but a comma within one is part of its name.
        List<String> keys = query.path("$sort").isArray() ? Json.texts(query.path("$sort")) : List.of(sort);
        List<String> order = List.of(String.join(" ", keys).strip().split("\\s+", -1));
        return type.entities()
                .range(
                        order,
                        all -> sorted(type, all, order),
                        conditions,
                        new Filter(type, true).of(conditions),
                        skip,
                        Math.abs(limit));
    }

    /** Finds entities by a query that only Mongoose converts. */
    public static List<Entity> matching(EntityType type, JsonNode conditions) {
        return type.entities().all().stream()
                .filter(new Filter(type, true).of(conditions))
                .toList();
    }

    private static void addSearch(EntityType type, JsonNode query, ObjectNode conditions) {
        if (!Js.truthy(query.path("$q"))) {
            return;
        }
        if (query.path("$qProps").isContainerNode()
                || (conditions.has("$or") && !conditions.path("$or").isArray())) {
            throw new Refusal(500, "The query failed on $qProps or $or");
        }
        Stream<String> names = query.has("$qProps")
                ? Arrays.stream(query.path("$qProps").asText().split(",", -1))
                : type.properties()
                        .propertyStream()
                        .filter(property -> property.getValue().path("required").asBoolean())
                        .map(Map.Entry::getKey)
                        .filter(name -> type.typeOf(name).equals("string"))
                        .limit(SEARCHED_BY_DEFAULT);
        JsonNode pattern = Json.object("$regex", query.path("$q"), "$options", "i");
        names.forEach(name -> conditions.withArrayProperty("$or").add(Json.object("metadata." + name, pattern)));
    }

    /** This also catches the conditions on tenant, blueprint and owner, if a property has such a name. */
    private static void moveToMetadata(ObjectNode conditions, String property) {
        if (Js.truthy(conditions.path(property))) {
            conditions.set("metadata." + property, conditions.remove(property));
        }
    }

    private static void moveToIndexes(ObjectNode conditions, String relation) {
        if (conditions.path("metadata." + relation).isTextual()) {
            JsonNode old = conditions.path("indexes");
            ObjectNode indexes = old.isArray() ? Json.object("$in", old) : Js.spread(old);
            List<String> all = new ArrayList<>(Json.texts(indexes.path("$all")));
            all.add(relation + ":" + conditions.remove("metadata." + relation).asText());
            conditions.set("indexes", indexes.set("$all", Json.tree(all)));
        }
    }

    private static JsonNode converted(String kind, JsonNode condition) {
        if (kind.equals("boolean")) {
            // Whatever stands behind an operator is read as false.
            return BooleanNode.valueOf(condition.asText().equalsIgnoreCase("true")
                    || condition.asText().equals("1"));
        }
        if (kind.equals("number") || kind.equals("datetime")) {
            if (condition.isTextual()) {
                return operand(kind, condition);
            }
            if (COMPARISONS.stream().anyMatch(operator -> Js.truthy(condition.path(operator)))) {
                // A list beside a comparison is dropped.
                ObjectNode kept = Json.object();
                condition
                        .propertyStream()
                        .filter(field -> field.getValue().isTextual() && Js.truthy(field.getValue()))
                        .forEach(field -> kept.set(field.getKey(), operand(kind, field.getValue())));
                return kept;
            }
        }
        if (Js.truthy(condition.path("$regex"))) {
            JsonNode options = condition.path("$options");
            return Json.object("$regex", condition.path("$regex"), "$options", Js.truthy(options) ? options : "i");
        }
        return condition;
    }

    private static JsonNode operand(String kind, JsonNode text) {
        return kind.equals("number")
                ? Js.number(Js.parseInt(text.asText()))
                : Values.moment(Objects.requireNonNullElse(JsDates.read(text), Instant.EPOCH));
    }

    private static List<Entity> sorted(EntityType type, Collection<Entity> entities, List<String> sort) {
        List<Entity> sorted = List.copyOf(entities);
        // Stable sorts from the last key to the first give the order of all the keys.
        for (int i = sort.size() - 1; i >= 0; i--) {
            boolean descending = sort.get(i).startsWith("-");
            String path = sort.get(i).substring(descending ? 1 : 0);
            Comparator<JsonNode> ascending = Values::compare;
            Comparator<JsonNode> order = descending ? ascending.reversed() : ascending;
            sorted = sorted.stream()
                    .map(entity -> new Keyed(sortKey(Values.field(type, entity, path), order), entity))
                    .sorted(Comparator.comparing(Keyed::key, order))
                    .map(Keyed::entity)
                    .toList();
        }
        return sorted;
    }

    /** A list sorts by its item that comes first. */
    private static JsonNode sortKey(JsonNode value, Comparator<JsonNode> order) {
        return value.isArray() ? value.valueStream().min(order).orElse(MissingNode.getInstance()) : value;
    }

    private static long integer(JsonNode text, int otherwise) {
        int value = (int) Js.parseInt(Js.toText(text));
        return value == 0 ? otherwise : value;
    }

    private record Keyed(JsonNode key, Entity entity) {}
}
