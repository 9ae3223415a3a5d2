package org.qelos4j.testkit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.qelos4j.testkit.internal.api.PlanApi;
import org.qelos4j.testkit.internal.api.ProviderApi;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Tenant;

/** The payments of a {@link FakeQelos}, with a provider that charges nobody. */
public final class FakePayments {
    /** The providers whose differences the stand-in knows. */
    public enum Provider {
        /** Applies coupons, and credits a payment to the payer's first checkout of that plan. */
        SUMIT,
        /** Charges the full price whatever the coupon. */
        PADDLE
    }

    private final Tenant tenant;

    FakePayments(Tenant tenant) {
        this.tenant = tenant;
    }

    /** Turns payments on with this provider, and returns this object. */
    public FakePayments provider(Provider provider) {
        tenant.change(() -> new ProviderApi(tenant)
                .configure(Json.object(
                        "isEnabled",
                        true,
                        "paymentSourceId",
                        tenant.newId(),
                        "providerKind",
                        provider.name().toLowerCase(Locale.ROOT),
                        "successUrl",
                        "https://app.example.test/paid",
                        "cancelUrl",
                        "https://app.example.test/plans")));
        return this;
    }

    /** Adds a plan priced in USD, and returns its id. If no provider is configured yet, it becomes Sumit. */
    public String addPlan(String name, BigDecimal monthlyPrice, BigDecimal yearlyPrice) {
        synchronized (tenant) {
            if (tenant.billing.configuration.isEmpty()) {
                provider(Provider.SUMIT);
            }
            return added(plans ->
                    plans.addPlan(Json.object("name", name, "monthlyPrice", monthlyPrice, "yearlyPrice", yearlyPrice)));
        }
    }

    /**
     * Adds a coupon for every plan, and returns this object.
     *
     * @throws IllegalArgumentException if the code is empty or taken
     */
    public FakePayments addCoupon(String code, int percentOff) {
        added(plans ->
                plans.addCoupon(Json.object("code", code, "discountType", "percentage", "discountValue", percentOff)));
        return this;
    }

    private String added(Function<PlanApi, ObjectNode> add) {
        try {
            return tenant.locked(
                    () -> add.apply(new PlanApi(tenant)).path("_id").asText());
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.reason());
        }
    }

    /**
     * Reports a payment, as the provider would. The subscription becomes active, and gets a paid invoice.
     *
     * @param checkout the checkout's subscription id, or the URL that the browser was sent to
     * @throws NoSuchElementException if there was no such checkout
     */
    public void completeCheckout(String checkout) {
        synchronized (tenant) {
            ObjectNode subscription =
                    tenant.billing.subscriptions.get(checkout.substring(checkout.lastIndexOf('/') + 1));
            if (subscription == null || !subscription.has("externalSubscriptionId")) {
                throw new NoSuchElementException("There was no checkout " + checkout);
            }
            new ProviderApi(tenant).complete(subscription);
        }
    }

    /** Returns whether the provider was asked to stop charging for a subscription. */
    public boolean isCancelledAtProvider(String subscriptionId) {
        return tenant.locked(() -> tenant.billing.cancelledAtProvider.contains(subscriptionId));
    }
}
