package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qelos4j.testkit.internal.http.Json;

/** A tenant's plans, coupons, subscriptions and invoices, each by id and oldest first. */
public final class Billing {
    public final Map<String, ObjectNode> plans = new LinkedHashMap<>();
    public final Map<String, ObjectNode> coupons = new LinkedHashMap<>();
    public final Map<String, ObjectNode> subscriptions = new LinkedHashMap<>();
    public final Map<String, ObjectNode> invoices = new LinkedHashMap<>();

    /** The subscriptions that the provider was asked to stop charging for. */
    public final Set<String> cancelledAtProvider = new HashSet<>();

    /** Empty until payments are configured. */
    public final ObjectNode configuration = Json.object();

    /** The stand-in has no integration sources, so the provider is Sumit unless the configuration names another. */
    public String provider() {
        return configuration.path("providerKind").asText("sumit");
    }

    /** Returns the payer's active or trialing subscription. */
    public Optional<ObjectNode> current(String payerType, String payerId) {
        return subscriptions.values().stream()
                .filter(subscription -> payerType.equals(Json.text(subscription, "billableEntityType"))
                        && payerId.equals(Json.text(subscription, "billableEntityId"))
                        && subscription.path("status").asText().matches("active|trialing"))
                .findFirst();
    }
}
