package org.qelos4j.sdk;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.sdk.Condition.Operator;

/**
 * A property of a blueprint, which makes the conditions of a {@link Query}. On a list, a condition holds if it holds
 * for one item, and {@link #isNot} and {@link #notIn} hold if no item is such.
 *
 * @param <T> the type of the blueprint's data
 * @param <V> the type of the value, or of one item of a list
 */
@SuppressWarnings("UnusedTypeParameter") // T lets Entities refuse a property of another blueprint
public final class Property<T, V> {
    /** An entity's id. */
    public static final Property<Object, String> ID = new Property<>("identifier", true);
    /** The id of an entity's user. */
    public static final Property<Object, String> USER = new Property<>("user", true);
    /** The id of an entity's workspace, by which a tenant admin narrows a query. */
    public static final Property<Object, String> WORKSPACE = new Property<>("workspace", true);

    public static final Property<Object, Instant> CREATED = new Property<>("created", true);
    /** The time of an entity's last change. It can be compared with a bound, but not tested for equality or sorted by. */
    public static final Property<Object, Instant> UPDATED = new Property<>("updated", true);

    private final String name;
    private final boolean builtIn;

    private Property(String name, boolean builtIn) {
        this.name = Objects.requireNonNull(name, "name");
        this.builtIn = builtIn;
    }

    /**
     * The property with this name in the blueprint. A dot leads into an object. If the blueprint has no such property,
     * {@code id}, {@code identifier}, {@code user}, {@code workspace}, {@code created} and {@code updated} name the
     * entity's own fields.
     */
    public static <T, V> Property<T, V> of(String name) {
        return new Property<>(name, false);
    }

    public String name() {
        return name;
    }

    /** Whether this is one of the constants here, which never mean a blueprint's property of the same name. */
    public boolean isBuiltIn() {
        return builtIn;
    }

    public Condition is(V value) {
        return compared(Operator.IS, value);
    }

    /** Also holds where the property is absent. */
    public Condition isNot(V value) {
        return compared(Operator.IS_NOT, value);
    }

    public Condition greaterThan(V value) {
        return compared(Operator.GREATER_THAN, value);
    }

    public Condition atLeast(V value) {
        return compared(Operator.AT_LEAST, value);
    }

    public Condition lessThan(V value) {
        return compared(Operator.LESS_THAN, value);
    }

    public Condition atMost(V value) {
        return compared(Operator.AT_MOST, value);
    }

    /** Holds for any of the values, so never if there are none. Qelos can only do this for text. */
    public Condition in(Collection<? extends V> values) {
        return condition(Operator.IN, values);
    }

    public Condition notIn(Collection<? extends V> values) {
        return condition(Operator.NOT_IN, values);
    }

    /** Holds for text that contains this, in any letter case. It is literal text, not a pattern. */
    public Condition contains(String text) {
        return compared(Operator.CONTAINS, text);
    }

    /** Holds for text that starts with this, in any letter case. */
    public Condition startsWith(String text) {
        return compared(Operator.STARTS_WITH, text);
    }

    private Condition compared(Operator operator, @Nullable Object value) {
        return condition(operator, Collections.singletonList(value));
    }

    private Condition condition(Operator operator, Collection<?> values) {
        List<Object> operands = new ArrayList<>();
        for (Object value : values) {
            if (value == null) {
                throw new QelosArgumentException("Qelos cannot compare \"" + name + "\" with null");
            }
            operands.add(value);
        }
        return new Condition(this, operator, operands);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Property<?, ?> that && name.equals(that.name) && builtIn == that.builtIn;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
