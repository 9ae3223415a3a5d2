package org.qelos4j.sdk;

import java.net.URI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.model.BillingCycle;

/** What a checkout is for. Immutable. */
public final class Purchase {
    private final Map<String, String> details;

    private Purchase(Map<String, String> details) {
        this.details = details;
    }

    /** A subscription to a plan. */
    public static Purchase of(String planId, BillingCycle cycle) {
        return new Purchase(Map.of(
                "planId", Objects.requireNonNull(planId, "planId"),
                "billingCycle", cycle.name().toLowerCase(Locale.ROOT)));
    }

    /** Sets a coupon's code, in which letter case matters. Null or blank text, as from an empty field, means none. */
    public Purchase coupon(@Nullable String code) {
        return with("couponCode", code == null || code.isBlank() ? null : code);
    }

    /** Sets where the provider sends the browser after paying, in place of the tenant's default. Paddle is not told. */
    public Purchase successUrl(URI url) {
        return with("successUrl", url.toASCIIString());
    }

    /** Sets where it sends a browser that does not pay. Only Sumit and PayPal are told. */
    public Purchase cancelUrl(URI url) {
        return with("cancelUrl", url.toASCIIString());
    }

    /** The details under the names that Qelos uses. */
    public Map<String, String> toMap() {
        return details;
    }

    private Purchase with(String name, @Nullable String value) {
        Map<String, String> changed = new HashMap<>(details);
        changed.compute(name, (key, old) -> value);
        return new Purchase(Map.copyOf(changed));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Purchase that && details.equals(that.details);
    }

    @Override
    public int hashCode() {
        return details.hashCode();
    }

    @Override
    public String toString() {
        return "Purchase[" + details.get("planId") + ", " + details.get("billingCycle") + "]";
    }
}
