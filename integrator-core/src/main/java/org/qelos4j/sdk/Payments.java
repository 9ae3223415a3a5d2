package org.qelos4j.sdk;

import java.util.List;
import java.util.Optional;
import org.qelos4j.model.Checkout;
import org.qelos4j.model.Coupon;
import org.qelos4j.model.Invoice;
import org.qelos4j.model.Plan;
import org.qelos4j.model.Subscription;

/**
 * Plans, checkouts, subscriptions and invoices.
 *
 * <p>A call for a workspace that is not the caller's throws {@link QelosAccessException}. Qelos shows a credential the
 * payments of one payer: its active workspace, or its user if it has none. Reading or cancelling another's is refused with
 * the code {@code PAYER_NOT_VISIBLE}. That limit does not hold for tenant admins, nor for
 * {@link Administration#actingAs(String)}.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Payments {
    /** The plans that are on sale, in the order that the admin gave them. Anyone may read them. */
    List<Plan> publicPlans();

    /**
     * The coupon with this code, if it can be used for this plan now. Letter case matters.
     *
     * @throws QelosValidationException if it cannot; the field error {@code couponCode} says why, such as
     *     {@code COUPON_EXPIRED}
     */
    Coupon validateCoupon(String code, String planId);

    /**
     * Starts a purchase. Send the browser to the checkout's URL. The subscription becomes current when the provider
     * tells Qelos of the payment, which can be after the browser has come back.
     *
     * @throws QelosValidationException if the payer has a current subscription, or the plan or coupon cannot be used
     * @throws QelosException with the code {@code COUPON_NOT_APPLIED} if the provider would charge the full price, or
     *     {@code PAYMENT_WOULD_BE_LOST} if Qelos would credit the payment to an older subscription
     */
    Checkout checkout(Payer payer, Purchase purchase);

    /** The payer's newest subscription that is active or in its trial, or empty if there is none. */
    Optional<Subscription> currentSubscription(Payer payer);

    /** All the payer's subscriptions, newest first, with those that are unpaid, overdue or ended. */
    List<Subscription> subscriptions(Payer payer);

    /**
     * Ends a subscription at once, and has Qelos ask the provider to stop charging. Qelos does not say whether the
     * provider agreed. Repeating the call asks the provider again.
     *
     * @throws QelosNotFoundException if the payer has no such subscription
     * @throws QelosAccessException for a workspace's subscription, which only a tenant admin's credential can end. Use
     *     {@link Administration#actingAs(String)} with an admin of that workspace.
     */
    Subscription cancel(Payer payer, String subscriptionId);

    /** The payer's invoices, newest first. */
    List<Invoice> invoices(Payer payer);
}
