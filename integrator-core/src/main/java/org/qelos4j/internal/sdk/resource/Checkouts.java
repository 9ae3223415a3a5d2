package org.qelos4j.internal.sdk.resource;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.Checkout;
import org.qelos4j.model.Subscription;
import org.qelos4j.sdk.Purchase;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;

/**
 * Starts one purchase, and withholds the provider's URL if paying there would go wrong. Only the subscription that a
 * checkout leaves tells which provider the tenant uses, so those checks come afterwards.
 */
final class Checkouts {
    private static final String SUMIT = "sumit";
    private static final String REFERENCE = "externalSubscriptionId";

    private final SdkClient client;
    private final Map<String, String> purchase;
    private final String planId;

    Checkouts(SdkClient client, Purchase purchase) {
        this.client = client;
        this.purchase = purchase.toMap();
        this.planId = Ids.checked("plan", this.purchase.getOrDefault("planId", ""));
        for (String name : List.of("successUrl", "cancelUrl")) {
            String url = this.purchase.get(name);
            if (url != null && !url.matches("(?i)https?://[^/].*")) {
                throw new QelosArgumentException("A purchase's " + name + " has to be a whole http or https URL");
            }
        }
    }

    Checkout start(PayerAccess payer, Deadline deadline) {
        boolean hasCoupon = purchase.containsKey("couponCode");
        if (hasCoupon) {
            payer.requireVisible("check that the provider applies the coupon");
        }
        Map<String, String> body = new HashMap<>(purchase);
        body.putAll(Map.of("planId", planId, "billableEntityType", payer.type(), "billableEntityId", payer.id()));
        if (payer.isVisible()) {
            abandoned(oldestFirst(payer)).ifPresent(unpaid -> body.put("subscriptionId", unpaid.id()));
        }
        Call call = Calls.withJson("POST", "/api/checkout", body);
        Checkout checkout = Calls.one(call, client.json(call, deadline), Checkout::fromMap);
        if (payer.isVisible()) {
            List<Subscription> all = oldestFirst(payer);
            Subscription made = all.stream()
                    .filter(subscription -> subscription.id().equals(checkout.subscriptionId()))
                    .findFirst()
                    .orElseThrow(() -> Errors.unreadable(call, "names no subscription of the payer"));
            if (hasCoupon && !isAtSumit(made)) {
                throw withheld(
                        "COUPON_NOT_APPLIED",
                        "Qelos tells only Sumit of a coupon, so this provider would charge"
                                + " the full price. Check out without it, and use the provider's own discounts");
            }
            requireCredited(made, all);
        }
        return checkout;
    }

    /** Sumit's payment goes to the payer's first checkout of a plan, so an unpaid one is taken up again. */
    private Optional<Subscription> abandoned(List<Subscription> all) {
        return all.stream()
                .filter(old -> isAtSumit(old) && old.planId().equals(planId))
                .filter(old -> old.status() == Subscription.Status.PENDING)
                .filter(old -> old.billingCycle().name().equalsIgnoreCase(purchase.get("billingCycle")))
                .findFirst();
    }

    /** Qelos credits a payment to the oldest subscription that has the provider's reference. */
    private static void requireCredited(Subscription made, List<Subscription> all) {
        Subscription credited = all.stream()
                .filter(old -> old.field(REFERENCE).equals(made.field(REFERENCE)))
                .findFirst()
                .orElse(made);
        if (isAtSumit(made) && !credited.id().equals(made.id())) {
            throw withheld(
                    "PAYMENT_WOULD_BE_LOST",
                    "Qelos would credit the payment to the payer's older subscription "
                            + credited.id() + ", which is " + credited.billingCycle() + " and " + credited.status()
                            + ". With Sumit, sell a plan to a payer only once, and offer a copy of the plan after that");
        }
    }

    private static List<Subscription> oldestFirst(PayerAccess payer) {
        return payer.list(DefaultPayments.SUBSCRIPTIONS, Subscription::fromMap).stream()
                .sorted(Comparator.comparing(Subscription::created).thenComparing(Subscription::id))
                .toList();
    }

    private static boolean isAtSumit(Subscription subscription) {
        return subscription.field("providerKind").filter(SUMIT::equals).isPresent();
    }

    private static QelosException withheld(String code, String reason) {
        return new QelosException(200, code, reason + ". Nothing was charged, and the checkout stays pending", null);
    }
}
