package org.qelos4j.sdk;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One test in a {@link Query}. A {@link Property} makes it. */
public final class Condition {
    /** What a condition tests. Later versions add constants. */
    public enum Operator {
        IS,
        IS_NOT,
        GREATER_THAN,
        AT_LEAST,
        LESS_THAN,
        AT_MOST,
        IN,
        NOT_IN,
        CONTAINS,
        STARTS_WITH
    }

    private final Property<?, ?> property;
    private final Operator operator;
    private final List<Object> values;

    Condition(Property<?, ?> property, Operator operator, List<Object> values) {
        this.property = property;
        this.operator = operator;
        this.values = List.copyOf(values);
    }

    public Property<?, ?> property() {
        return property;
    }

    public Operator operator() {
        return operator;
    }

    /** The operands: exactly one, except for {@code IN} and {@code NOT_IN}. */
    public List<Object> values() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Condition that
                && property.equals(that.property)
                && operator == that.operator
                && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(property, operator, values);
    }

    @Override
    public String toString() {
        return property + " " + operator + " " + values;
    }
}
