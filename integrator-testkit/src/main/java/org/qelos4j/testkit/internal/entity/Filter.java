package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Entity;

/** Turns query parameters into a test of entities, with the conversions that make Qelos answer wrongly. */
final class Filter {
    private static final Pattern PARAMETER = Pattern.compile("([^\\[]*)(?:\\[([^\\]]*)\\](?:\\[\\d*\\])?)?");
    private static final Pattern LEADING_INTEGER = Pattern.compile("\\s*([+-]?\\d+)");
    private static final Set<String> COMPARISONS = Set.of("$eq", "$ne", "$gt", "$gte", "$lt", "$lte");

    private final Blueprint blueprint;
    private final boolean converts;

    /** Lists convert names and values by the blueprint. Charts do not. */
    Filter(Blueprint blueprint, boolean converts) {
        this.blueprint = blueprint;
        this.converts = converts;
    }

    Predicate<Entity> parse(Map<String, List<String>> parameters) {
        List<Predicate<Entity>> tests = new ArrayList<>();
        parameters.forEach((parameter, values) -> {
            Matcher parts = PARAMETER.matcher(parameter);
            if (parameter.startsWith("$") || !parts.matches()) {
                throw unsupported(parameter);
            }
            String name = parts.group(1);
            String operator = Objects.requireNonNullElse(parts.group(2), "");
            boolean empty = operator.isEmpty() && values.equals(List.of(""));
            String path = converts && !empty && blueprint.properties().has(name) ? "metadata." + name : name;
            if (!operator.equals("$options")) {
                String options = parameters
                        .getOrDefault(name + "[$options]", List.of(converts ? "i" : ""))
                        .get(0);
                Predicate<JsonNode> test = test(path, operator, values, options);
                tests.add(entity -> test.test(Values.field(entity, path)));
            }
        });
        return entity -> tests.stream().allMatch(test -> test.test(entity));
    }

    static Predicate<Entity> search(String text, List<String> properties) {
        Predicate<JsonNode> test = matching(text, "i");
        return entity -> properties.stream().anyMatch(name -> test.test(Values.field(entity, "metadata." + name)));
    }

    private Predicate<JsonNode> test(String path, String operator, List<String> values, String options) {
        String type = path.startsWith("metadata.")
                ? blueprint
                        .properties()
                        .path(path.substring("metadata.".length()))
                        .path("type")
                        .asText()
                : "";
        String text = values.get(0);
        if (converts && type.equals("boolean")) {
            // Whatever stands behind an operator is read as false.
            boolean wanted = operator.isEmpty() && (text.equalsIgnoreCase("true") || text.equals("1"));
            return comparing(BooleanNode.valueOf(wanted), order -> order == 0);
        }
        boolean converted = converts && (operator.isEmpty() || COMPARISONS.contains(operator));
        List<JsonNode> operands = values.stream()
                .map(value -> operand(path, type, converted, value))
                .toList();
        JsonNode operand = operands.size() == 1 ? operands.get(0) : Json.tree(values);
        return switch (operator) {
            case "", "$eq" -> comparing(operand, order -> order == 0);
            case "$ne" -> comparing(operand, order -> order == 0).negate();
            case "$gt" -> comparing(operand, order -> order > 0);
            case "$gte" -> comparing(operand, order -> order >= 0);
            case "$lt" -> comparing(operand, order -> order < 0);
            case "$lte" -> comparing(operand, order -> order <= 0);
            case "$in" -> among(operands);
            case "$nin" -> among(operands).negate();
            case "$regex" -> matching(text, options);
            default -> {
                if (operator.startsWith("$")) {
                    throw unsupported(operator);
                }
                yield value -> value.path(operator).equals(operand);
            }
        };
    }

    /** Returns the missing node for an operand that can equal nothing. */
    private static JsonNode operand(String path, String type, boolean converted, String text) {
        if (path.equals("created") || path.equals("updated") || type.equals("datetime")) {
            Instant instant = converted || type.isEmpty() ? Json.parseTime(text) : null;
            return instant == null ? MissingNode.getInstance() : Json.tree(instant);
        }
        if (converted && type.equals("number")) {
            Matcher integer = LEADING_INTEGER.matcher(text);
            return integer.lookingAt()
                    ? Values.number(Double.parseDouble(integer.group(1)))
                    : MissingNode.getInstance();
        }
        return Json.tree(text);
    }

    private static Predicate<JsonNode> among(List<JsonNode> operands) {
        List<Predicate<JsonNode>> tests = operands.stream()
                .map(operand -> comparing(operand, order -> order == 0))
                .toList();
        return value -> tests.stream().anyMatch(test -> test.test(value));
    }

    private static Predicate<JsonNode> comparing(JsonNode operand, IntPredicate order) {
        return itOrAnItem(value -> !operand.isMissingNode()
                && Values.sameKind(value, operand)
                && order.test(Values.compare(value, operand)));
    }

    private static Predicate<JsonNode> matching(String regex, String options) {
        try {
            Pattern pattern =
                    Pattern.compile(regex, options.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
            return itOrAnItem(value ->
                    value.isTextual() && pattern.matcher(value.asText()).find());
        } catch (PatternSyntaxException e) {
            throw unsupported("the pattern " + regex);
        }
    }

    private static Predicate<JsonNode> itOrAnItem(Predicate<JsonNode> test) {
        return value ->
                test.test(value) || (value.isArray() && value.valueStream().anyMatch(test));
    }

    private static Refusal unsupported(String what) {
        return new Refusal(500, "The query failed on " + what);
    }
}
