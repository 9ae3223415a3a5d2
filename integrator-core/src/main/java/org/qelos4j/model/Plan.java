package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that a payer can subscribe to. */
public final class Plan extends QelosModel {
    private final String id;
    private final BigDecimal monthlyPrice;
    private final BigDecimal yearlyPrice;

    private Plan(Map<String, ?> fields) {
        super(fields);
        this.id = requiredText("_id");
        this.monthlyPrice = requiredDecimal("monthlyPrice");
        this.yearlyPrice = requiredDecimal("yearlyPrice");
    }

    /**
     * Makes one from its JSON fields.
     *
     * @throws IllegalArgumentException if a required field is missing or has another type
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Plan fromMap(Map<String, ?> fields) {
        return new Plan(fields);
    }

    public String id() {
        return id;
    }

    public String name() {
        return text("name").orElse("");
    }

    /** The description, or empty text. */
    public String description() {
        return text("description").orElse("");
    }

    public List<String> features() {
        return texts("features");
    }

    /** The price of one cycle in whole units of the currency, such as 19.9, and not in cents. */
    public BigDecimal price(BillingCycle cycle) {
        return switch (cycle) {
            case MONTHLY -> monthlyPrice;
            case YEARLY -> yearlyPrice;
        };
    }

    /** The currency's code, such as {@code USD}. */
    public String currency() {
        return text("currency").orElse("USD");
    }

    /** What the plan allows, such as a number of seats. Qelos does not enforce any of it. */
    public Map<String, @Nullable Object> limits() {
        return object("limits");
    }

    /** Whether an admin sets the price for each payer. A checkout of such a plan is refused. */
    public boolean isDynamic() {
        return field("dynamic").filter(Boolean.TRUE::equals).isPresent();
    }
}
