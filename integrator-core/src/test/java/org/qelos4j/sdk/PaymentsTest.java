package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.BillingCycle;
import org.qelos4j.model.Checkout;
import org.qelos4j.model.Coupon;
import org.qelos4j.model.Invoice;
import org.qelos4j.model.Plan;
import org.qelos4j.model.Subscription;

class PaymentsTest extends Services {
    private static final String CONFIGURATION = "/api/payments/configuration";
    private static final Payer CALLER = Payer.caller();

    private final Payer workspace = Payer.workspace(cafe);
    private final Payments bobs = as(bob).payments();
    private String plan;
    private Purchase monthly;

    @BeforeEach
    void addPlan() {
        if (!IS_REAL) {
            tenant.asAdmin()
                    .put(
                            CONFIGURATION,
                            "{'isEnabled': true, 'paymentSourceId': '" + MISSING + "', 'webhookSecret': 'secret'}");
        }
        plan = addPlan("'monthlyPrice': 19.9, 'yearlyPrice': 199, 'features': ['Tea'], 'limits': {'seats': 5}");
        monthly = Purchase.of(plan, BillingCycle.MONTHLY)
                .successUrl(URI.create("https://app.example.test/paid"))
                .cancelUrl(URI.create("https://app.example.test/plans"));
    }

    private String addPlan(String fields) {
        return tenant.asAdmin()
                .post("/api/plans", "{'name': 'Pro', " + fields + "}")
                .path("_id")
                .asText();
    }

    private String addCoupon(String name, String fields) {
        String code = tenant.unique(name);
        tenant.asAdmin()
                .post(
                        "/api/coupons",
                        "{'code': '" + code + "', 'discountType': 'percentage', 'discountValue': 50" + fields + "}");
        return code;
    }

    private JsonNode subscription(String id) {
        return tenant.asAdmin().get("/api/subscriptions/" + id);
    }

    /** Reports the payment as Sumit does, and returns the subscription's id. */
    private String pay(Checkout checkout) {
        JsonNode pending = subscription(checkout.subscriptionId());
        tenant.asGuest()
                .with(
                        "x-webhook-secret",
                        tenant.asAdmin()
                                .get(CONFIGURATION)
                                .at("/metadata/webhookSecret")
                                .asText())
                .post(
                        "/api/payments/webhooks/sumit",
                        Map.of(
                                "EventId",
                                UUID.randomUUID().toString(),
                                "EventType",
                                "payment_success",
                                "Currency",
                                "USD",
                                "ExternalIdentifier",
                                pending.path("externalSubscriptionId"),
                                "Amount",
                                pending.at("/metadata/finalPrice")));
        return checkout.subscriptionId();
    }

    private static void assertFieldError(ThrowingCallable call, String field, String code) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        QelosValidationException.class,
                        e -> assertThat(e.fieldErrors()).containsEntry(field, code));
    }

    @Test
    void anyoneReadsThePlansOnSaleWithExactPrices() {
        String withdrawn = addPlan("'monthlyPrice': 1, 'yearlyPrice': 1, 'isActive': false");
        List<Plan> plans = open(builder -> builder).payments().publicPlans();

        assertThat(plans).extracting(Plan::id).doesNotContain(withdrawn);
        assertThat(plans)
                .filteredOn(found -> found.id().equals(plan))
                .singleElement()
                .satisfies(pro -> {
                    assertThat(pro.price(BillingCycle.MONTHLY)).isEqualTo(new BigDecimal("19.9"));
                    assertThat(pro.price(BillingCycle.YEARLY)).isEqualTo(new BigDecimal("199"));
                    assertThat(pro.features()).containsExactly("Tea");
                    assertThat(pro.limits()).containsEntry("seats", 5);
                    assertThat(pro.isDynamic()).isFalse();
                });
    }

    @Test
    void aCouponIsValidOrRefusedWithTheReason() {
        String half = addCoupon("HALF", "");
        Coupon coupon = bobs.validateCoupon(half, plan.toUpperCase(Locale.ROOT));
        assertThat(coupon.discountType()).isEqualTo(Coupon.DiscountType.PERCENTAGE);
        assertThat(coupon.discountValue()).isEqualTo(new BigDecimal("50"));

        assertFieldError(
                () -> bobs.validateCoupon(half.toLowerCase(Locale.ROOT), plan), "couponCode", "COUPON_NOT_FOUND");
        String old = addCoupon("OLD", ", 'validUntil': '2020-01-01T00:00:00.000Z'");
        assertFieldError(() -> bobs.checkout(CALLER, monthly.coupon(old)), "couponCode", "COUPON_EXPIRED");
        String other = addCoupon("OTHER", ", 'applicablePlanIds': ['" + MISSING + "']");
        assertFieldError(() -> bobs.validateCoupon(other, plan), "couponCode", "COUPON_NOT_APPLICABLE");
        assertRefused(() -> bobs.validateCoupon("", plan), "INVALID_ARGUMENT", "code");
    }

    @Test
    void aUserBuysReadsAndCancels() {
        Checkout checkout = bobs.checkout(CALLER, monthly.coupon(addCoupon("HALF", "")));
        assertThat(checkout.url()).hasHost("pay.example.test");
        assertThat(bobs.currentSubscription(CALLER)).isEmpty();

        String id = pay(checkout);
        assertThat(bobs.currentSubscription(CALLER)).hasValueSatisfying(current -> {
            assertThat(current.id()).isEqualTo(id);
            assertThat(current.planId()).isEqualTo(plan);
            assertThat(current.billingCycle()).isEqualTo(BillingCycle.MONTHLY);
        });
        assertThat(bobs.invoices(CALLER)).singleElement().satisfies(invoice -> {
            assertThat(invoice.amount()).isEqualTo(new BigDecimal("9.95"));
            assertThat(invoice.status()).isEqualTo(Invoice.Status.PAID);
            assertThat(invoice.subscriptionId()).contains(id);
            assertThat(invoice.paidAt()).isPresent();
        });
        assertFieldError(() -> bobs.checkout(CALLER, monthly), "payer", "ACTIVE_SUBSCRIPTION_EXISTS");

        assertThat(bobs.cancel(CALLER, id).status()).isEqualTo(Subscription.Status.CANCELED);
        assertThat(bobs.currentSubscription(CALLER)).isEmpty();
    }

    @Test
    void nobodyNamesAWorkspaceThatIsNotTheirs() {
        String id = pay(sdk.payments().checkout(workspace, monthly));
        for (Payments outsider :
                List.of(bobs, root.payments(), root.admin().actingAs(bob.id()).payments())) {
            assertRefused(() -> outsider.checkout(workspace, monthly), "FORBIDDEN", "member");
            assertRefused(() -> outsider.currentSubscription(workspace), "FORBIDDEN", "member");
            assertRefused(() -> outsider.invoices(workspace), "FORBIDDEN", "member");
            assertRefused(() -> outsider.cancel(workspace, id), "FORBIDDEN", "member");
            assertRefused(() -> outsider.cancel(CALLER, id), "NOT_FOUND", "no such subscription");
            assertThat(outsider.subscriptions(CALLER)).isEmpty();
            assertThat(outsider.invoices(CALLER)).isEmpty();
        }
        assertThat(sdk.payments().subscriptions(workspace))
                .extracting(Subscription::status)
                .containsExactly(Subscription.Status.ACTIVE);
        assertRefused(() -> open(builder -> builder).payments().currentSubscription(CALLER), "UNAUTHORIZED", "401");
    }

    @Test
    void thePayerWhoWasAskedAboutIsAnsweredForOrTheCallIsRefused() {
        Payer books = Payer.workspace(tenant.addWorkspace("Books", ada));
        Payments inCafe =
                open(builder -> builder.session(ada.sessionCookie(cafe))).payments();
        String own = pay(inCafe.checkout(CALLER, monthly));
        String ofBooks = pay(inCafe.checkout(books, monthly));

        assertThat(inCafe.currentSubscription(workspace)).isEmpty();
        assertRefused(() -> inCafe.currentSubscription(CALLER), "PAYER_NOT_VISIBLE", "while a workspace is active");
        assertRefused(() -> inCafe.invoices(books), "PAYER_NOT_VISIBLE", "Activate it");
        assertRefused(() -> inCafe.cancel(CALLER, own), "PAYER_NOT_VISIBLE", "actingAs");
        assertRefused(() -> inCafe.checkout(CALLER, monthly.coupon("HALF")), "PAYER_NOT_VISIBLE", "coupon");

        Payments acting = root.admin().actingAs(ada.id(), cafe).payments();
        assertThat(acting.currentSubscription(CALLER).map(Subscription::id)).contains(own);
        assertThat(acting.currentSubscription(books).map(Subscription::id)).contains(ofBooks);
        assertThat(acting.currentSubscription(workspace)).isEmpty();
        assertThat(acting.invoices(books)).hasSize(1);
    }

    @Test
    void aWorkspacesSubscriptionIsCancelledOnlyForItsAdmins() {
        tenant.addMember(cafe, bob, "user");
        String id = pay(root.admin().actingAs(bob.id()).payments().checkout(workspace, monthly));

        assertRefused(() -> sdk.payments().cancel(workspace, id), "FORBIDDEN", "actingAs");
        assertRefused(
                () -> root.admin().actingAs(bob.id()).payments().cancel(workspace, id),
                "FORBIDDEN",
                "workspace's admins");
        assertThat(subscription(id).path("status").asText()).isEqualTo("active");

        root.admin().actingAs(ada.id()).payments().cancel(workspace, id);
        assertThat(subscription(id).path("status").asText()).isEqualTo("canceled");
    }

    @Test
    void anAbandonedCheckoutIsTakenUpAgain() {
        bobs.checkout(CALLER, monthly);
        String id = pay(bobs.checkout(CALLER, monthly.coupon(addCoupon("HALF", ""))));

        assertThat(bobs.currentSubscription(CALLER).map(Subscription::id)).contains(id);
        assertThat(bobs.invoices(CALLER)).extracting(Invoice::amount).containsExactly(new BigDecimal("9.95"));
    }

    @Test
    void aPaymentThatWouldGoToAnOlderSubscriptionIsNotAskedFor() {
        Checkout first = bobs.checkout(CALLER, monthly);
        URI back = URI.create("https://app.example.test/");
        Purchase yearly =
                Purchase.of(plan, BillingCycle.YEARLY).successUrl(back).cancelUrl(back);
        assertRefused(() -> bobs.checkout(CALLER, yearly), "PAYMENT_WOULD_BE_LOST", first.subscriptionId());

        bobs.cancel(CALLER, pay(first));
        assertRefused(() -> bobs.checkout(CALLER, monthly), "PAYMENT_WOULD_BE_LOST", "CANCELED");
    }

    @Test
    void aPlanThatCannotBeBoughtIsRefused() {
        Purchase dynamic = Purchase.of(addPlan("'dynamic': true"), BillingCycle.MONTHLY);
        assertFieldError(() -> bobs.checkout(CALLER, dynamic), "planId", "DYNAMIC_PLAN_REQUIRES_SUBSCRIPTION");
        assertRefused(() -> bobs.checkout(CALLER, Purchase.of(MISSING, BillingCycle.YEARLY)), "NOT_FOUND", "404");
        assertRefused(
                () -> bobs.checkout(CALLER, Purchase.of("pro", BillingCycle.YEARLY)), "NOT_FOUND", "24 hex digits");
        assertRefused(
                () -> bobs.checkout(CALLER, monthly.successUrl(URI.create("/paid"))), "INVALID_ARGUMENT", "successUrl");
        assertThat(bobs.subscriptions(CALLER)).isEmpty();
    }

    @Test
    void aCouponThatTheProviderWouldIgnoreIsRefused() {
        JsonNode sumit = tenant.asAdmin().get(CONFIGURATION).at("/metadata/paymentSourceId");
        JsonNode paddle = IS_REAL
                ? tenant.asAdmin().get("/api/integration-sources?kind=paddle").at("/0/_id")
                : sumit;
        Purchase purchase = Purchase.of(
                addPlan("'monthlyPrice': 5, 'yearlyPrice': 50, 'externalIds': {'paddle': {'monthlyPriceId': 'pri_1'}}"),
                BillingCycle.MONTHLY);
        tenant.asAdmin().put(CONFIGURATION, Map.of("providerKind", "paddle", "paymentSourceId", paddle));
        try {
            assertRefused(
                    () -> bobs.checkout(CALLER, purchase.coupon(addCoupon("HALF", ""))),
                    "COUPON_NOT_APPLIED",
                    "full price");
            assertThat(bobs.checkout(CALLER, purchase.coupon(" ")).url().getPath())
                    .startsWith("/paddle/");
        } finally {
            tenant.asAdmin().put(CONFIGURATION, Map.of("providerKind", "sumit", "paymentSourceId", sumit));
        }
    }
}
