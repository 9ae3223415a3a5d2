package org.qelos4j.internal.sdk.entity.query;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.sdk.entity.query.Field.Kind;
import org.qelos4j.internal.text.Literal;
import org.qelos4j.sdk.Condition;
import org.qelos4j.sdk.Condition.Operator;

/** One condition, checked and with its operands as text. */
record Filter(Field field, Operator operator, List<String> operands) {
    /** Names that mean something else to Qelos when they stand bare. */
    private static final Set<String> RESERVED = Set.of("tenant", "blueprint", "bypassAdmin", "metadata");

    /** Later versions of Qelos's query parser fail on a longer list. A pattern is also half as long. */
    static final int LONGEST_LIST = 20;

    static Filter of(Condition condition, Schema schema) {
        Field field = schema.field(condition.property()).judgedBy(condition.values());
        if (field.builtIn() && !field.isLastChange() && schema.has(field.name())) {
            throw field.refusal("of the blueprint hides the entity's own field of that name from filters");
        }
        Operator operator = condition.operator();
        if (operator == Operator.CONTAINS || operator == Operator.STARTS_WITH) {
            if (!field.isText() || field.builtIn()) {
                throw field.refusal("is not a text property, so it cannot be searched");
            }
            String literal = Literal.pattern(condition.values().get(0).toString());
            String pattern = operator == Operator.STARTS_WITH || literal.isEmpty() ? "^" + literal : literal;
            return new Filter(field, Operator.CONTAINS, List.of(pattern));
        }
        List<String> operands = condition.values().stream()
                .map(field::operand)
                .filter(operand -> field.kind() != Kind.OWNER || Ids.isValid(operand))
                .distinct()
                .toList();
        if (operands.size() == 1 && (operator == Operator.IN || operator == Operator.NOT_IN)) {
            operator = operator == Operator.IN ? Operator.IS : Operator.IS_NOT;
        }
        return new Filter(field, operator, operands).checked();
    }

    private Filter checked() {
        if (field.kind() == Kind.OWNER && isBound()) {
            throw field.refusal("is an id, which has no order");
        }
        if (field.isLastChange() && !isBound()) {
            throw field.refusal("can only be compared with a bound, such as atLeast");
        }
        if (operands.isEmpty()) {
            return this;
        }
        if (field.kind() == Kind.BOOLEAN && operator != Operator.IS) {
            throw field.refusal("is a boolean, and Qelos reads any test but equality as \"is false\"");
        }
        if (operands.size() > 1 && !field.isText() && field.kind() != Kind.OWNER) {
            throw field.refusal("cannot be tested against a list, because Qelos would compare the values as text."
                    + " Ask for a range, or for one value at a time");
        }
        return this;
    }

    boolean isLowerBound() {
        return operator == Operator.GREATER_THAN || operator == Operator.AT_LEAST;
    }

    private boolean isBound() {
        return isLowerBound() || operator == Operator.LESS_THAN || operator == Operator.AT_MOST;
    }

    boolean includes() {
        return operator == Operator.IS || operator == Operator.IN;
    }

    /** Qelos merges the conditions on a property into one object, where these would replace each other. */
    boolean clashesWith(Filter other) {
        if (field.isLastChange() && other.field.isLastChange()) {
            return isLowerBound() == other.isLowerBound();
        }
        return field.path().equals(other.field.path())
                && (operator == other.operator || operator == Operator.CONTAINS || other.operator == Operator.CONTAINS);
    }

    /** Whether a list finds it under its bare name. Qelos does not look empty text up in the blueprint. */
    boolean mayBeBare() {
        return field.kind() != Kind.NESTED && !RESERVED.contains(field.name()) && !operands.contains("");
    }

    /** Adds this condition. Where it is not {@code alone} on its property, equality needs an operator too. */
    Parameters addTo(Parameters parameters, String name, boolean alone) {
        if (field.isLastChange()) {
            return addAsLastChange(parameters);
        }
        if (alone && operator == Operator.IN && field.isText() && operands.size() > LONGEST_LIST) {
            String anyOf = operands.stream().map(Literal::pattern).collect(Collectors.joining("|", "^(?:", ")\\z"));
            // Without an option of ours, Qelos would ignore letter case.
            return parameters.with(name + "[$regex]", anyOf).with(name + "[$options]", "s");
        }
        String suffix = switch (operator) {
            case IS -> alone && !mayBeRelation() ? "" : "[$eq]";
            case IS_NOT -> "[$ne]";
            case GREATER_THAN -> "[$gt]";
            case AT_LEAST -> "[$gte]";
            case LESS_THAN -> "[$lt]";
            case AT_MOST -> "[$lte]";
            case IN -> "[$in][]";
            case NOT_IN -> "[$nin][]";
            case CONTAINS, STARTS_WITH -> "[$regex]";
        };
        Parameters all = parameters;
        for (String operand : operands) {
            all = all.with(name + suffix, operand);
        }
        return operator == Operator.CONTAINS ? all.with(name + "[$options]", "i") : all;
    }

    /** Qelos looks a relation's bare value up in an index that misses lists and older entities. */
    private boolean mayBeRelation() {
        // A guest's "true" may be meant for a boolean, which takes no operator.
        return field.kind() == Kind.TEXT && !field.builtIn() && !operands.get(0).matches("(?i)true|false");
    }

    /** The field {@code updated} never changes. The last change is the later of the creation and the audited update. */
    private Parameters addAsLastChange(Parameters parameters) {
        String either = isLowerBound() ? "$or" : "$nor";
        String after = operator == Operator.GREATER_THAN || operator == Operator.AT_MOST ? "[$gt]" : "[$gte]";
        return parameters
                .with(either + "[0][created]" + after, operands.get(0))
                .with(either + "[1][auditInfo.updated.timestamp]" + after, operands.get(0));
    }
}
