package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Tenant;

/** Plans and coupons. */
public record PlanApi(Tenant tenant) {
    private static final String[] PLAN_FIELDS = {
        "name",
        "description",
        "features",
        "monthlyPrice",
        "yearlyPrice",
        "currency",
        "sortOrder",
        "limits",
        "metadata",
        "dynamic"
    };

    void addTo(Router router) {
        router.add(
                "GET",
                "/api/plans/public",
                request -> Reply.ok(plans().filter(PlanApi::isActive)
                        .map(plan -> Json.pick(plan, PLAN_FIELDS).set("_id", plan.get("_id")))
                        .toList()));
        router.add("GET", "/api/plans", request -> {
            request.requireAdmin();
            String active = request.parameter("isActive");
            return Reply.ok(plans().filter(plan -> active.isEmpty() || isActive(plan) == active.equals("true"))
                    .map(ObjectNode::deepCopy)
                    .toList());
        });
        router.add("GET", "/api/plans/*", request -> {
            boolean admin = request.user().isAdmin();
            ObjectNode plan = byId(tenant.billing.plans, request.variable(0), "PLAN");
            return Reply.ok(
                    Request.found(admin || isActive(plan) ? plan : null, "plan").deepCopy());
        });
        addForAdmins(router, "POST", "/api/plans", request -> addPlan(request.body()));
        addForAdmins(
                router,
                "DELETE",
                "/api/plans/*",
                request ->
                        byId(tenant.billing.plans, request.variable(0), "PLAN").put("isActive", false));
        router.add("POST", "/api/coupons/validate", request -> {
            request.user();
            return Reply.ok(validCoupon(request.requiredText("code"), request.text("planId"))
                    .deepCopy());
        });
        addForAdmins(router, "POST", "/api/coupons", request -> addCoupon(request.body()));
        addForAdmins(
                router,
                "DELETE",
                "/api/coupons/*",
                request -> byId(tenant.billing.coupons, request.variable(0), "COUPON")
                        .put("isActive", false));
    }

    private static void addForAdmins(
            Router router, String method, String path, Function<Request, ObjectNode> endpoint) {
        router.add(method, path, request -> {
            request.requireAdmin();
            return Reply.ok(endpoint.apply(request).deepCopy());
        });
    }

    private Stream<ObjectNode> plans() {
        return tenant.billing.plans.values().stream()
                .sorted(Comparator.comparingDouble(
                        plan -> plan.path("sortOrder").asDouble()));
    }

    public ObjectNode addPlan(JsonNode fields) {
        boolean priced = fields.hasNonNull("monthlyPrice") && fields.hasNonNull("yearlyPrice");
        if (!Js.truthy(fields.path("name"))
                || !(priced || fields.path("dynamic").asBoolean())) {
            throw new Refusal(400, "A plan needs a name and both prices");
        }
        ObjectNode defaults = Json.object(
                "description",
                "",
                "features",
                List.of(),
                "monthlyPrice",
                0,
                "yearlyPrice",
                0,
                "currency",
                "USD",
                "isActive",
                true,
                "dynamic",
                false,
                "sortOrder",
                0);
        ObjectNode plan = tenant.document(
                Js.spread(defaults, Json.pick(fields, PLAN_FIELDS), Json.pick(fields, "isActive", "externalIds")));
        plan.remove("__v");
        tenant.billing.plans.put(plan.path("_id").asText(), plan);
        return plan;
    }

    public ObjectNode addCoupon(JsonNode fields) {
        String code = fields.path("code").asText();
        if (code.isEmpty()
                || !fields.path("discountType").asText().matches("percentage|fixed")
                || !fields.path("discountValue").isNumber()) {
            throw new Refusal(400, "A coupon needs a code, a discountType and a discountValue");
        }
        if (couponWith(code).isPresent()) {
            throw new Refusal(400, "There is already a coupon with the code " + code);
        }
        ObjectNode defaults = Json.object(
                        "currency", "USD", "currentRedemptions", 0, "applicablePlanIds", List.of(), "isActive", true)
                .putNull("maxRedemptions");
        ObjectNode coupon = tenant.document(Js.spread(
                defaults,
                Json.pick(
                        fields,
                        "code",
                        "discountType",
                        "discountValue",
                        "currency",
                        "maxRedemptions",
                        "validFrom",
                        "validUntil",
                        "applicablePlanIds",
                        "isActive")));
        tenant.billing.coupons.put(coupon.path("_id").asText(), coupon);
        return coupon;
    }

    private Optional<ObjectNode> couponWith(String code) {
        return tenant.billing.coupons.values().stream()
                .filter(coupon -> code.equals(Json.text(coupon, "code")))
                .findFirst();
    }

    ObjectNode validCoupon(String code, @Nullable String planId) {
        ObjectNode coupon = couponWith(code)
                .filter(PlanApi::isActive)
                .orElseThrow(() -> refusal(400, "COUPON_NOT_FOUND", "No coupon on offer has this code"));
        Instant from = Json.parseTime(coupon.path("validFrom").asText());
        Instant until = Json.parseTime(coupon.path("validUntil").asText());
        int most = coupon.path("maxRedemptions").asInt();
        List<String> plans = Json.texts(coupon.path("applicablePlanIds"));
        if (from != null && tenant.clock.instant().isBefore(from)) {
            throw refusal(400, "COUPON_NOT_YET_VALID", "It is too early for this coupon");
        } else if (until != null && tenant.clock.instant().isAfter(until)) {
            throw refusal(400, "COUPON_EXPIRED", "It is too late for this coupon");
        } else if (most > 0 && coupon.path("currentRedemptions").asInt() >= most) {
            throw refusal(400, "COUPON_MAX_REDEMPTIONS", "This coupon is used up");
        } else if (planId != null && !plans.isEmpty() && !plans.contains(planId)) {
            throw refusal(400, "COUPON_NOT_APPLICABLE", "This coupon is for other plans");
        }
        return coupon;
    }

    static boolean isActive(JsonNode planOrCoupon) {
        return planOrCoupon.path("isActive").asBoolean();
    }

    /** The payments service answers a malformed id with 500. */
    static ObjectNode byId(Map<String, ObjectNode> table, String id, String what) {
        UserFields.requireId(id, 500);
        ObjectNode found = table.get(id.toLowerCase(Locale.ROOT));
        if (found == null) {
            throw refusal(404, what + "_NOT_FOUND", "There is no such " + what.toLowerCase(Locale.ROOT));
        }
        return found;
    }

    static Refusal refusal(int status, String code, String message) {
        return new Refusal(status, message).with("code", code);
    }
}
