package org.qelos4j.internal.sdk.resource;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.model.Checkout;
import org.qelos4j.model.Coupon;
import org.qelos4j.model.Invoice;
import org.qelos4j.model.Plan;
import org.qelos4j.model.Subscription;
import org.qelos4j.sdk.Payer;
import org.qelos4j.sdk.Payments;
import org.qelos4j.sdk.Purchase;
import org.qelos4j.sdk.QelosNotFoundException;

/** Plans, checkouts, subscriptions and invoices. */
public final class DefaultPayments implements Payments {
    static final String SUBSCRIPTIONS = "/api/subscriptions";

    private final SdkClient client;

    public DefaultPayments(SdkClient client) {
        this.client = client;
    }

    @Override
    public List<Plan> publicPlans() {
        return client.many(Calls.get("/api/plans/public"), Plan::fromMap);
    }

    @Override
    public Coupon validateCoupon(String code, String planId) {
        Map<String, String> body =
                Map.of("code", Fields.text("A coupon's code", code), "planId", Ids.checked("plan", planId));
        return client.one(Calls.withJson("POST", "/api/coupons/validate", body), Coupon::fromMap);
    }

    @Override
    public Checkout checkout(Payer payer, Purchase purchase) {
        Checkouts checkouts = new Checkouts(client, purchase);
        return client.blocking(deadline -> checkouts.start(new PayerAccess(client, payer, deadline), deadline));
    }

    @Override
    public Optional<Subscription> currentSubscription(Payer payer) {
        // Not /me, which knows no payer, and so answers an admin for their active workspace too.
        return subscriptions(payer).stream()
                .filter(subscription -> subscription.status() == Subscription.Status.ACTIVE
                        || subscription.status() == Subscription.Status.TRIALING)
                .findFirst();
    }

    @Override
    public List<Subscription> subscriptions(Payer payer) {
        return asPayer(payer, access -> access.list(SUBSCRIPTIONS, Subscription::fromMap));
    }

    @Override
    public Subscription cancel(Payer payer, String subscriptionId) {
        String id = Ids.checked("subscription", subscriptionId);
        return asPayer(payer, access -> {
            access.requireMayCancel();
            access.requireVisible("cancel this payer's subscription");
            if (access.list(SUBSCRIPTIONS, Subscription::fromMap).stream()
                    .noneMatch(own -> own.id().equals(id))) {
                throw new QelosNotFoundException("The payer has no such subscription");
            }
            return access.cancel(id);
        });
    }

    @Override
    public List<Invoice> invoices(Payer payer) {
        return asPayer(payer, access -> access.list("/api/invoices", Invoice::fromMap));
    }

    private <R> R asPayer(Payer payer, Function<PayerAccess, R> work) {
        return client.blocking(deadline -> work.apply(new PayerAccess(client, payer, deadline)));
    }
}
