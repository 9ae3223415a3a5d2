package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Entity;

/** Runs the query of a list or a chart. */
public final class EntityQuery {
    private static final Set<String> LIST_OPTIONS =
            Set.of("$limit", "$page", "$sort", "$populate", "$flat", "$q", "$qProps", "bypassAdmin");
    private static final Set<String> CHART_OPTIONS = Set.of("sum", "groupBy", "bypassAdmin");

    private EntityQuery() {}

    public static List<Entity> list(Blueprint blueprint, Reach reach, Map<String, List<String>> query) {
        Map<String, List<String>> conditions = conditions(blueprint, reach, query, LIST_OPTIONS);
        Predicate<Entity> filter = reach.and(new Filter(blueprint, true).parse(conditions));
        String search = query.getOrDefault("$q", List.of("")).get(0);
        List<String> searched = words(query, "$qProps", ",");
        if (!search.isEmpty() && !searched.isEmpty()) {
            filter = filter.and(Filter.search(search, searched));
        }
        List<String> sort = words(query, "$sort", " ");
        long limit = positive(query, "$limit", Integer.MAX_VALUE);
        long skip = query.containsKey("$limit") ? (positive(query, "$page", 1) - 1) * limit : 0;
        return blueprint.entities.range(
                sort, all -> sorted(all, sort), List.of(reach, conditions, search, searched), filter, skip, limit);
    }

    public static List<Entity> chart(Blueprint blueprint, Reach reach, Map<String, List<String>> query) {
        Predicate<Entity> filter =
                new Filter(blueprint, false).parse(conditions(blueprint, reach, query, CHART_OPTIONS));
        return blueprint.entities.all().stream().filter(reach.and(filter)).toList();
    }

    private static Map<String, List<String>> conditions(
            Blueprint blueprint, Reach reach, Map<String, List<String>> query, Set<String> options) {
        Map<String, List<String>> conditions = new LinkedHashMap<>(query);
        conditions.keySet().removeAll(options);
        // The caller's reach replaces a condition on the same field.
        if (reach.user() != null && !blueprint.properties().has("user")) {
            conditions.remove("user");
        }
        if (reach.workspace() != null && !blueprint.properties().has("workspace")) {
            conditions.remove("workspace");
        }
        return conditions;
    }

    private static List<Entity> sorted(Collection<Entity> entities, List<String> sort) {
        List<Entity> sorted = List.copyOf(entities);
        // Stable sorts from the last key to the first give the order of all the keys.
        for (int i = sort.size() - 1; i >= 0; i--) {
            boolean descending = sort.get(i).startsWith("-");
            String path = sort.get(i).substring(descending ? 1 : 0);
            Comparator<Keyed> order = Comparator.comparing(Keyed::key, Values::compare);
            sorted = sorted.stream()
                    .map(entity -> new Keyed(Values.field(entity, path), entity))
                    .sorted(descending ? order.reversed() : order)
                    .map(Keyed::entity)
                    .toList();
        }
        return sorted;
    }

    private static List<String> words(Map<String, List<String>> query, String name, String separator) {
        return query.getOrDefault(name, List.of()).stream()
                .flatMap(value -> Arrays.stream(value.split(separator, -1)))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static long positive(Map<String, List<String>> query, String name, long otherwise) {
        String text = query.getOrDefault(name, List.of("")).get(0);
        return text.matches("[1-9]\\d{0,8}") ? Long.parseLong(text) : otherwise;
    }

    private record Keyed(JsonNode key, Entity entity) {}
}
