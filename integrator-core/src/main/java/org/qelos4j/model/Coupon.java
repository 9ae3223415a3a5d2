package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.math.BigDecimal;
import java.util.Map;

/** A discount that is valid now. */
public final class Coupon extends QelosModel {
    private final String code;
    private final DiscountType discountType;
    private final BigDecimal discountValue;

    private Coupon(Map<String, ?> fields) {
        super(fields);
        this.code = requiredText("code");
        this.discountType = requiredConstant("discountType", DiscountType.class);
        this.discountValue = requiredDecimal("discountValue");
    }

    /**
     * Makes one from its JSON fields.
     *
     * @throws IllegalArgumentException if a required field is missing or has another type
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Coupon fromMap(Map<String, ?> fields) {
        return new Coupon(fields);
    }

    /** What a coupon's value means. */
    public enum DiscountType {
        /** A percentage of the price. */
        PERCENTAGE,
        /** An amount, which Qelos takes to be in the plan's currency. */
        FIXED
    }

    public String code() {
        return code;
    }

    public DiscountType discountType() {
        return discountType;
    }

    public BigDecimal discountValue() {
        return discountValue;
    }
}
