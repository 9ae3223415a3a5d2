package org.qelos4j.internal.sdk.entity;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Operation;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.sdk.entity.query.Plan;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.sdk.Query;

/** Counts and sums: by Qelos's charts where they are right, and by its lists where they are not, or for a guest. */
record EntityTotals(BlueprintAccess blueprint) {
    private static final int FIRST_LOOK = 100;

    Operation<Long> count(Query query) {
        return deadline -> {
            Plan plan = reads().plan(query, deadline);
            if (plan.matchesNothing()) {
                return 0L;
            }
            Optional<Parameters> filter = plan.chartFilter();
            if (filter.isEmpty() || blueprint.client().isGuest(deadline)) {
                return countByList(plan, deadline);
            }
            new ScopeChecks(blueprint).beforeChart(deadline);
            Call call = Calls.get(filter.get().after(blueprint.path() + "/charts/count"));
            return number(call, Json.object(blueprint.call(call, deadline)).get("count"))
                    .longValue();
        };
    }

    /** Finds the last match by halving, since a page of one entity tells whether there are that many. */
    private long countByList(Plan plan, Deadline deadline) {
        Parameters filter = plan.filter();
        var first = reads().fetchFirst(filter.with("$limit", FIRST_LOOK), false, deadline);
        // Where Qelos has replaced a condition on the owner, all that it lists fail that condition alike.
        if (first.size() < FIRST_LOOK || !plan.ownerMatches(first.get(0))) {
            return first.stream().filter(plan::ownerMatches).count();
        }
        long atLeast = FIRST_LOOK;
        long tooMany = atLeast * 2;
        while (hasAtLeast(tooMany, filter, deadline)) {
            atLeast = tooMany;
            tooMany *= 2;
        }
        while (tooMany - atLeast > 1) {
            long middle = (atLeast + tooMany) / 2;
            if (hasAtLeast(middle, filter, deadline)) {
                atLeast = middle;
            } else {
                tooMany = middle;
            }
        }
        return atLeast;
    }

    private boolean hasAtLeast(long count, Parameters filter, Deadline deadline) {
        return !reads().fetch(filter.with("$limit", 1).with("$page", count), false, deadline)
                .isEmpty();
    }

    Operation<Double> sum(String property, Query query) {
        return deadline -> sums(property, null, query, deadline).getOrDefault("", 0.0);
    }

    Operation<Map<String, Double>> sumBy(String property, String groupBy, Query query) {
        Objects.requireNonNull(groupBy, "groupBy");
        return deadline -> Collections.unmodifiableMap(sums(property, groupBy, query, deadline));
    }

    private Map<String, Double> sums(String property, @Nullable String groupBy, Query query, Deadline deadline) {
        Plan plan = blueprint.withSchema(deadline, schema -> {
            Plan checked = new Plan(query, schema);
            checked.checkSummable(property);
            Optional.ofNullable(groupBy).ifPresent(checked::checkGroupable);
            return checked;
        });
        Optional<Parameters> filter = plan.chartFilter();
        if (filter.isEmpty()
                || plan.matchesNothing()
                || blueprint.client().isGuest(deadline)
                || (groupBy != null && !plan.chartGroupsBy(groupBy))
                || holdsOtherThanNumbers(property, deadline)) {
            return sumsByList(plan, property, groupBy);
        }
        Parameters parameters = filter.get().with("sum", property);
        Call call = Calls.get((groupBy == null ? parameters : parameters.with("groupBy", groupBy))
                .after(blueprint.path() + "/charts/sum"));
        Map<String, @Nullable Object> chart = Json.object(blueprint.call(call, deadline));
        double total = number(call, chart.get("sum")).doubleValue();
        if (total == 0) {
            // A chart also says 0 when it fails to match the caller's own entities.
            return sumsByList(plan, property, groupBy);
        }
        if (groupBy == null) {
            return Map.of("", total);
        }
        Map<String, Double> sums = new LinkedHashMap<>();
        for (Map<String, @Nullable Object> group : Json.objects(chart.get("groups"))) {
            sums.merge(group(group.get("group")), number(call, group.get("sum")).doubleValue(), Double::sum);
        }
        return sums;
    }

    /**
     * Values from before the property was a number, which a chart does not survive. As a list, this call also refuses a
     * caller who needs a workspace.
     */
    private boolean holdsOtherThanNumbers(String property, Deadline deadline) {
        Parameters filter = Parameters.NONE;
        for (String type : List.of("string", "object", "array")) {
            filter = filter.with("metadata." + property + "[$type][]", type);
        }
        return new ScopeChecks(blueprint).listsAny(filter, deadline);
    }

    private Map<String, Double> sumsByList(Plan plan, String property, @Nullable String groupBy) {
        Map<String, Double> sums = new LinkedHashMap<>();
        reads().matches(plan)
                .forEach(entity -> sums.merge(
                        groupBy == null ? "" : group(entity.metadata().get(groupBy)),
                        entity.metadata().get(property) instanceof Number value ? value.doubleValue() : 0.0,
                        Double::sum));
        return sums;
    }

    private static String group(@Nullable Object value) {
        return Objects.toString(value, "");
    }

    private static Number number(Call call, @Nullable Object value) {
        if (value instanceof Number number) {
            return number;
        }
        throw Errors.unreadable(call, "has no total");
    }

    private EntityReads<Map<String, Object>> reads() {
        return new EntityReads<>(blueprint, EntityReader.maps());
    }
}
