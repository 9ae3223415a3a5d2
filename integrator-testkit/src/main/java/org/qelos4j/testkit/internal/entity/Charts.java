package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;

/** Counts and sums. Their conditions are not converted by the blueprint. A query that fails is refused with 500. */
public record Charts(EntityType type, Reach reach, ObjectNode query) {
    public int count() {
        return EntityQuery.matching(type, conditions()).size();
    }

    public double sum(String property) {
        return aggregated("sum", "groupBy").stream()
                .mapToDouble(entity -> amount(entity, property))
                .reduce(0, Double::sum);
    }

    public Map<JsonNode, Double> sums(String property, String groupBy) {
        Map<JsonNode, Double> groups = new TreeMap<>(Values::compare);
        aggregated("sum", "groupBy")
                .forEach(entity -> groups.merge(group(entity, groupBy), amount(entity, property), Double::sum));
        return groups;
    }

    public Map<JsonNode, Integer> counts(String groupBy) {
        Map<JsonNode, Integer> groups = new TreeMap<>(Values::compare);
        aggregated("x").forEach(entity -> groups.merge(group(entity, groupBy), 1, Integer::sum));
        return groups;
    }

    private ObjectNode conditions(String... options) {
        ObjectNode conditions = reach.narrow(type, query).remove(List.of(options));
        conditions.remove("bypassAdmin");
        return conditions;
    }

    /** Only a plain user or workspace is read as an id here, and no text as an instant. */
    private List<Entity> aggregated(String... options) {
        ObjectNode conditions = conditions(options);
        for (String owner : List.of("user", "workspace")) {
            if (Values.isId(conditions.path(owner))) {
                conditions.set(owner, Values.id(conditions.path(owner).asText()));
            }
        }
        return type.entities().all().stream()
                .filter(new Filter(type, false).of(conditions))
                .toList();
    }

    private static double amount(Entity entity, String property) {
        JsonNode value = entity.metadata().path(property);
        double amount = value.isMissingNode() ? 0 : Js.toNumber(value);
        if (value.isContainerNode() || Double.isNaN(amount)) {
            throw new Refusal(500, "'" + property + "' holds something other than one number");
        }
        return amount;
    }

    /** A datetime is grouped by its weekday, from 1 for Sunday. The same is tried on the text of a date or time. */
    private JsonNode group(Entity entity, String property) {
        JsonNode value = Values.field(type, entity, "metadata." + property);
        if (value.isMissingNode() || value.isNull()) {
            return NullNode.getInstance();
        }
        if (!Set.of("date", "datetime", "time").contains(type.typeOf(property))) {
            return value;
        }
        Instant instant = Values.instant(value);
        if (instant == null) {
            throw new Refusal(500, "'" + property + "' is grouped as an instant, but holds a text or a list");
        }
        return Js.number(instant.atZone(ZoneOffset.UTC).getDayOfWeek().getValue() % 7 + 1);
    }
}
