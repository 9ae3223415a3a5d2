package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.qelos4j.testkit.internal.entity.Charts;
import org.qelos4j.testkit.internal.http.Crash;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Tenant;

/** The charts that count and sum entities. They are closed to guests, and Qelos catches no error in them. */
record ChartApi(Tenant tenant) {
    private static final Set<String> GROUPABLE = Set.of("string", "number", "boolean", "date", "datetime", "time");

    void addTo(Router router) {
        add(router, "count", call -> Json.object("count", charts(call).count()));
        add(router, "sum", ChartApi::sum);
        add(router, "pie", ChartApi::pie);
        add(router, "*", ChartApi::onAxes);
    }

    private void add(Router router, String name, Function<EntityCall, JsonNode> chart) {
        router.add("GET", "/api/blueprints/*/charts/" + name, request -> {
            request.user();
            EntityCall call = EntityCall.of(tenant, request);
            call.permit("read");
            try {
                return Reply.ok(chart.apply(call));
            } catch (Refusal refusal) {
                throw refusal.status() == 500 ? new Crash("no-code", refusal.reason()) : refusal;
            }
        });
    }

    private static JsonNode sum(EntityCall call) {
        String property = call.request().parameter("sum");
        String groupBy = call.request().parameter("groupBy");
        if (!typeOf(call, property).equals("number")) {
            throw new Refusal(400, "'sum' has to name a number property");
        }
        Charts charts = charts(call);
        if (groupBy.isEmpty()) {
            return Json.object("sum", Js.number(charts.sum(property)));
        }
        if (!GROUPABLE.contains(call.type().typeOf(groupBy))) {
            throw new Refusal(400, "'groupBy' has to name a property that is no object or file");
        }
        Map<JsonNode, Double> sums = charts.sums(property, groupBy);
        ObjectNode result = Json.object("sum", Js.number(sums.values().stream().reduce(0.0, Double::sum)));
        ArrayNode groups = result.putArray("groups");
        sums.forEach((group, sum) -> groups.add(Json.object("group", group, "sum", Js.number(sum))));
        return result;
    }

    /** Of the options for drawing a chart, this and {@link #onAxes} give only the data. */
    private static JsonNode pie(EntityCall call) {
        List<ObjectNode> slices = counts(call).entrySet().stream()
                .map(group -> Json.object(
                        "value",
                        group.getValue(),
                        "name",
                        group.getKey().isNull() ? "Unknown" : Js.toText(group.getKey())))
                .toList();
        JsonNode title =
                call.type().properties().path(call.request().parameter("x")).path("title");
        return Json.object("series", List.of(Json.object("name", title, "type", "pie", "data", slices)));
    }

    private static JsonNode onAxes(EntityCall call) {
        Map<JsonNode, Integer> counts = counts(call);
        return Json.object(
                "xAxis",
                Json.object("type", "category", "data", counts.keySet()),
                "yAxis",
                Json.object("type", "value"),
                "series",
                List.of(Json.object("type", call.request().variable(1), "data", counts.values())));
    }

    private static Map<JsonNode, Integer> counts(EntityCall call) {
        String property = call.request().parameter("x");
        String type = typeOf(call, property);
        if (!GROUPABLE.contains(type)) {
            throw new Refusal(
                    type.isEmpty() || type.equals("object") ? 400 : 500,
                    "'x' has to name a property that is no object or file");
        }
        return charts(call).counts(property);
    }

    private static String typeOf(EntityCall call, String property) {
        if (!call.type().properties().isObject()) {
            throw new Refusal(500, "The blueprint has no properties");
        }
        return call.type().typeOf(property);
    }

    private static Charts charts(EntityCall call) {
        return new Charts(call.type(), call.reachOrCrash("read"), call.query());
    }
}
