package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.stream.Stream;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Tenant;

/** Checkouts. As in Qelos, the payer is taken on trust, and is the user by default. */
record CheckoutApi(Tenant tenant) {
    void addTo(Router router) {
        router.add("POST", "/api/checkout", this::start);
    }

    private Reply start(Request request) {
        Caller caller = request.user();
        String pendingId = request.text("subscriptionId");
        ObjectNode subscription = pendingId == null ? draft(request, caller) : pending(pendingId);
        ObjectNode plan = plan(subscription);
        String code = request.text("couponCode");
        ObjectNode coupon =
                code == null || code.isEmpty() ? null : new PlanApi(tenant).validCoupon(code, Json.text(plan, "_id"));
        makeRoom(subscription, request.body().path("reset").booleanValue());

        double price =
                plan.path(subscription.path("billingCycle").asText() + "Price").asDouble();
        double charged = coupon == null ? price : discounted(price, coupon);
        requireProvider(request.body(), charged);
        ObjectNode prices =
                Json.object("originalPrice", Js.number(price), "finalPrice", Js.number(charged), "couponCode", code);
        subscription.setAll(Json.object(
                "externalSubscriptionId", reference(subscription),
                "providerId", tenant.billing.configuration.get("providerSourceId"),
                "providerKind", tenant.billing.provider(),
                "couponId", coupon == null ? null : coupon.get("_id"),
                "metadata", pendingId == null ? prices : prices.put("couponCode", code)));
        String id = subscription.path("_id").asText();
        tenant.billing.subscriptions.put(id, subscription);
        return Reply.ok(Json.object(
                "subscriptionId",
                id,
                "checkoutUrl",
                "https://pay.example.test/" + tenant.billing.provider() + "/" + id));
    }

    private ObjectNode draft(Request request, Caller caller) {
        String planId = request.requiredText("planId").toLowerCase(Locale.ROOT);
        String cycle = request.requiredText("billingCycle");
        if (!cycle.matches("monthly|yearly")) {
            throw new Refusal(400, "A billing cycle is monthly or yearly");
        }
        String type = request.body().path("billableEntityType").asText("user");
        String payer = type.equals("user")
                ? request.body().path("billableEntityId").asText(caller.account().id)
                : request.requiredText("billableEntityId");
        return tenant.document(Json.object(
                "planId",
                planId,
                "billingCycle",
                cycle,
                "billableEntityType",
                type,
                "billableEntityId",
                payer,
                "status",
                "pending"));
    }

    private ObjectNode pending(String id) {
        ObjectNode subscription = PlanApi.byId(tenant.billing.subscriptions, id, "SUBSCRIPTION");
        if (!"pending".equals(Json.text(subscription, "status"))) {
            throw PlanApi.refusal(400, "SUBSCRIPTION_NOT_PENDING", "Only an unpaid subscription can be checked out");
        }
        return subscription;
    }

    private ObjectNode plan(JsonNode subscription) {
        ObjectNode plan =
                PlanApi.byId(tenant.billing.plans, subscription.path("planId").asText(), "PLAN");
        if (plan.path("dynamic").asBoolean()) {
            throw PlanApi.refusal(
                    400, "DYNAMIC_PLAN_REQUIRES_SUBSCRIPTION", "An admin has to price this plan for the payer");
        } else if (!PlanApi.isActive(plan)) {
            throw PlanApi.refusal(400, "PLAN_NOT_ACTIVE", "This plan is not on sale");
        }
        return plan;
    }

    /** A reset ends the current subscription before anything is paid. */
    private void makeRoom(JsonNode subscription, boolean reset) {
        tenant.billing
                .current(
                        subscription.path("billableEntityType").asText(),
                        subscription.path("billableEntityId").asText())
                .ifPresent(current -> {
                    if (!reset) {
                        throw PlanApi.refusal(409, "ACTIVE_SUBSCRIPTION_EXISTS", "The payer has a current subscription")
                                .with(
                                        "existingSubscriptionId",
                                        current.path("_id").asText());
                    }
                    SubscriptionApi.cancelAtProvider(tenant.billing, current);
                });
    }

    private void requireProvider(JsonNode body, double charged) {
        ObjectNode settings = tenant.billing.configuration;
        if (!settings.path("isEnabled").asBoolean() || !settings.has("providerSourceId")) {
            throw PlanApi.refusal(500, "PAYMENTS_NOT_CONFIGURED", "The tenant has no payment provider");
        }
        boolean canReturn = Stream.of("successUrl", "cancelUrl").allMatch(url -> body.has(url) || settings.has(url));
        if (tenant.billing.provider().equals("sumit") && !canReturn) {
            throw PlanApi.refusal(400, "MISSING_REDIRECT_URLS", "Sumit needs both URLs to come back to");
        } else if (charged <= 0) {
            throw PlanApi.refusal(400, "INVALID_CHECKOUT_AMOUNT", "There is nothing to pay");
        }
    }

    private static double discounted(double price, JsonNode coupon) {
        double value = coupon.path("discountValue").asDouble();
        double left = "fixed".equals(Json.text(coupon, "discountType")) ? price - value : price * (1 - value / 100);
        return Math.max(0, Math.round(left * 100)) / 100.0;
    }

    /** Sumit's is the same for every purchase of one plan by one payer. */
    private String reference(JsonNode subscription) {
        return tenant.billing.provider().equals("sumit")
                ? Json.pick(subscription, "tenant", "billableEntityType", "billableEntityId", "planId")
                        .toString()
                : "sub_" + tenant.newId();
    }
}
