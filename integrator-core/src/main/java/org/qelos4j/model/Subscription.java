package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** A payer's subscription to a plan. */
public final class Subscription extends QelosModel {
    private final String id;
    private final String planId;
    private final BillingCycle billingCycle;
    private final Instant created;

    private Subscription(Map<String, ?> fields) {
        super(fields);
        this.id = requiredText("_id");
        this.planId = requiredText("planId");
        this.billingCycle = requiredConstant("billingCycle", BillingCycle.class);
        this.created = requiredTime("created");
    }

    /**
     * Makes one from its JSON fields.
     *
     * @throws IllegalArgumentException if a required field is missing or has another type
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Subscription fromMap(Map<String, ?> fields) {
        return new Subscription(fields);
    }

    public String id() {
        return id;
    }

    /** Where a subscription stands. */
    public enum Status {
        /** A checkout that is not paid. */
        PENDING,
        ACTIVE,
        TRIALING,
        /** A payment failed, and the provider may try again. */
        PAST_DUE,
        CANCELED,
        EXPIRED,
        /** A status that this version does not know. */
        UNKNOWN
    }

    public String planId() {
        return planId;
    }

    public Status status() {
        return constant("status", Status.class).orElse(Status.UNKNOWN);
    }

    public BillingCycle billingCycle() {
        return billingCycle;
    }

    /** When the period that is paid for began. Only some providers say. */
    public Optional<Instant> currentPeriodStart() {
        return text("currentPeriodStart").map(Instant::parse);
    }

    /** When the period that is paid for ends. Only some providers say. */
    public Optional<Instant> currentPeriodEnd() {
        return text("currentPeriodEnd").map(Instant::parse);
    }

    public Instant created() {
        return created;
    }
}
