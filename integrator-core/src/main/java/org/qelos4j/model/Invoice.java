package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** A charge that the payment provider reported. */
public final class Invoice extends QelosModel {
    private final String id;
    private final BigDecimal amount;
    private final Instant created;

    private Invoice(Map<String, ?> fields) {
        super(fields);
        this.id = requiredText("_id");
        this.amount = requiredDecimal("amount");
        this.created = requiredTime("created");
    }

    /**
     * Makes one from its JSON fields.
     *
     * @throws IllegalArgumentException if a required field is missing or has another type
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Invoice fromMap(Map<String, ?> fields) {
        return new Invoice(fields);
    }

    public String id() {
        return id;
    }

    /** Where an invoice stands. */
    public enum Status {
        PENDING,
        PAID,
        FAILED,
        REFUNDED,
        /** A status that this version does not know. */
        UNKNOWN
    }

    public Optional<String> subscriptionId() {
        return text("subscriptionId");
    }

    /** The amount in whole units of the currency, and not in cents. */
    public BigDecimal amount() {
        return amount;
    }

    /** The currency's code, such as {@code USD}. */
    public String currency() {
        return text("currency").orElse("USD");
    }

    public Status status() {
        return constant("status", Status.class).orElse(Status.UNKNOWN);
    }

    public Optional<Instant> paidAt() {
        return text("paidAt").map(Instant::parse);
    }

    /** The address of the provider's own document, if it gave one. */
    public Optional<String> url() {
        return text("invoiceUrl");
    }

    public Instant created() {
        return created;
    }
}
