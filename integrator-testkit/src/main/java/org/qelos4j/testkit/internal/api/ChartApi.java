package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
        if (!call.type().properties().isObject()) {
            throw new Refusal(500, "The blueprint has no properties");
        }
        if (!call.type().typeOf(property).equals("number")) {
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

    private static Charts charts(EntityCall call) {
        return new Charts(call.type(), call.reachOrCrash("read"), call.query());
    }
}
