package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Billing;
import org.qelos4j.testkit.internal.store.Tenant;

/** Subscriptions and invoices. For anyone but an admin, they are those of the active workspace, or else of the user. */
record SubscriptionApi(Tenant tenant) {
    void addTo(Router router) {
        Billing billing = tenant.billing;
        router.add("GET", "/api/subscriptions", request -> list(request, billing.subscriptions));
        router.add(
                "GET",
                "/api/subscriptions/me",
                request -> Reply.ok(billing.current(payerType(request.user()), payerId(request.user()))
                        .<JsonNode>map(ObjectNode::deepCopy)
                        .orElse(NullNode.getInstance())));
        router.add(
                "GET",
                "/api/subscriptions/*",
                request -> Reply.ok(subscription(request).deepCopy()));
        router.add("POST", "/api/subscriptions", this::create);
        router.add(
                "PUT",
                "/api/subscriptions/*/cancel",
                request ->
                        Reply.ok(subscription(request).put("status", "canceled").deepCopy()));
        router.add(
                "PUT",
                "/api/checkout/*/cancel",
                request -> Reply.ok(
                        cancelAtProvider(billing, subscription(request)).deepCopy()));
        router.add("GET", "/api/invoices", request -> list(request, billing.invoices));
        router.add(
                "GET",
                "/api/invoices/*",
                request -> Reply.ok(own(request, billing.invoices, "INVOICE").deepCopy()));
    }

    private static Reply list(Request request, Map<String, ObjectNode> table) {
        String payer = request.user().isAdmin() ? request.parameter("billableEntityId") : payerId(request.user());
        List<ObjectNode> found = new ArrayList<>();
        for (ObjectNode record : table.values()) {
            if (has(record, "billableEntityId", payer)
                    && has(record, "billableEntityType", request.parameter("billableEntityType"))
                    && has(record, "status", request.parameter("status"))) {
                found.add(0, record.deepCopy());
            }
        }
        return Reply.ok(found);
    }

    private static boolean has(JsonNode record, String field, String wanted) {
        return wanted.isEmpty() || wanted.equals(Json.text(record, field));
    }

    /** An admin's is active at once. */
    private Reply create(Request request) {
        Caller caller = request.user();
        ObjectNode fields = Json.object(
                "planId", request.requiredText("planId"), "billingCycle", request.requiredText("billingCycle"));
        if (caller.isAdmin()) {
            fields.put("status", "active")
                    .put("billableEntityType", request.requiredText("billableEntityType"))
                    .put("billableEntityId", request.requiredText("billableEntityId"))
                    .setAll(Json.pick(request.body(), "status", "currentPeriodStart", "currentPeriodEnd", "metadata"));
        } else {
            fields.put("status", "pending")
                    .put("billableEntityType", payerType(caller))
                    .put("billableEntityId", payerId(caller));
        }
        ObjectNode subscription = tenant.document(fields);
        tenant.billing.subscriptions.put(subscription.path("_id").asText(), subscription);
        return Reply.ok(subscription.deepCopy());
    }

    private ObjectNode subscription(Request request) {
        return own(request, tenant.billing.subscriptions, "SUBSCRIPTION");
    }

    /** With a workspace active, nothing counts as the caller's own, not even the workspace's. */
    private static ObjectNode own(Request request, Map<String, ObjectNode> table, String what) {
        Caller caller = request.user();
        ObjectNode record = PlanApi.byId(table, request.variable(0), what);
        if (!caller.isAdmin()
                && (caller.workspaceId() != null || !has(record, "billableEntityId", caller.account().id))) {
            throw new Refusal(403, "This is not the caller's own");
        }
        return record;
    }

    static ObjectNode cancelAtProvider(Billing billing, ObjectNode subscription) {
        if (subscription.has("externalSubscriptionId")) {
            billing.cancelledAtProvider.add(subscription.path("_id").asText());
        }
        return subscription.put("status", "canceled");
    }

    private static String payerType(Caller caller) {
        return caller.workspaceId() == null ? "user" : "workspace";
    }

    private static String payerId(Caller caller) {
        return Objects.requireNonNullElse(caller.workspaceId(), caller.account().id);
    }
}
