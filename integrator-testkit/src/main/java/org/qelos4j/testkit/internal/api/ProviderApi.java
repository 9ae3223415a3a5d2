package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Tenant;

/** The payments configuration, and the provider's report of a payment. Over HTTP only Sumit's is served. */
public record ProviderApi(Tenant tenant) {
    private static final String CONFIGURATION = "/api/payments/configuration";

    void addTo(Router router) {
        router.add("GET", CONFIGURATION, request -> {
            request.requireAdmin();
            return shown();
        });
        router.add("PUT", CONFIGURATION, request -> {
            request.requireAdmin();
            configure(request.body().has("metadata") ? request.body().path("metadata") : request.body());
            return shown();
        });
        router.add("POST", "/api/payments/webhooks/sumit", this::reportedBySumit);
    }

    public void configure(JsonNode changes) {
        ObjectNode settings = tenant.billing.configuration.setAll(Js.spread(changes));
        if (settings.has("paymentSourceId")) {
            settings.set("providerSourceId", settings.get("paymentSourceId"));
        }
    }

    private Reply shown() {
        ObjectNode defaults = Json.object("isEnabled", false, "defaultCurrency", "USD", "gracePeriodDays", 3);
        return Reply.ok(Json.object(
                "key", "payments-configuration", "metadata", Js.spread(defaults, tenant.billing.configuration)));
    }

    private Reply reportedBySumit(Request request) {
        String secret = Json.text(tenant.billing.configuration, "webhookSecret");
        if (secret == null || !secret.equals(request.exchange().header("x-webhook-secret"))) {
            throw PlanApi.refusal(401, "INVALID_SIGNATURE", "That is not the provider's secret");
        }
        if (!"payment_success".equals(request.text("EventType"))) {
            throw new Refusal(501, "FakeQelos takes only Sumit's payment_success");
        }
        JsonNode body = request.body();
        return Reply.ok(paid(
                        request.requiredText("ExternalIdentifier"),
                        Json.object(
                                "amount",
                                body.get("Amount"),
                                "currency",
                                body.get("Currency"),
                                "externalInvoiceId",
                                body.path("TransactionId").asText(null)))
                .orElseGet(() -> Json.object("status", "subscription_not_found")));
    }

    /** Pays what the provider would charge. Only Sumit knows of a coupon. */
    public void complete(ObjectNode subscription) {
        boolean discounts = "sumit".equals(Json.text(subscription, "providerKind"));
        JsonNode plan =
                PlanApi.byId(tenant.billing.plans, subscription.path("planId").asText(), "PLAN");
        var unused = paid(
                subscription.path("externalSubscriptionId").asText(),
                Json.object(
                        "amount",
                        subscription.path("metadata").get(discounts ? "finalPrice" : "originalPrice"),
                        "currency",
                        plan.get("currency"),
                        "externalInvoiceId",
                        tenant.newId()));
    }

    /** Credits the oldest subscription with this reference, even one that has ended, and returns the invoice. */
    private Optional<ObjectNode> paid(String reference, ObjectNode payment) {
        return tenant.billing.subscriptions.values().stream()
                .filter(subscription -> reference.equals(Json.text(subscription, "externalSubscriptionId")))
                .findFirst()
                .map(subscription -> {
                    activate(subscription);
                    return addInvoice(subscription, payment).deepCopy();
                });
    }

    private void activate(ObjectNode subscription) {
        if ("pending".equals(Json.text(subscription, "status"))) {
            subscription.put("status", "active");
            ObjectNode coupon =
                    tenant.billing.coupons.get(subscription.path("couponId").asText());
            if (coupon != null) {
                coupon.put(
                        "currentRedemptions", coupon.path("currentRedemptions").asInt() + 1);
            }
        }
    }

    private ObjectNode addInvoice(JsonNode subscription, ObjectNode payment) {
        ObjectNode item = Json.object(
                "description",
                "Subscription - " + Json.text(subscription, "billingCycle"),
                "amount",
                payment.get("amount"),
                "quantity",
                1);
        ObjectNode invoice = tenant.document(Js.spread(
                Json.object(
                        "subscriptionId",
                        subscription.get("_id"),
                        "currency",
                        "USD",
                        "status",
                        "paid",
                        "paidAt",
                        tenant.clock.instant(),
                        "items",
                        List.of(item)),
                Json.pick(subscription, "billableEntityType", "billableEntityId", "providerKind"),
                payment));
        tenant.billing.invoices.put(invoice.path("_id").asText(), invoice);
        return invoice;
    }
}
