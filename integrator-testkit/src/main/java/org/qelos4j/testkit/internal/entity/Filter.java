package org.qelos4j.testkit.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.JsDates;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;

/**
 * Turns a MongoDB query into a test of entities. One that MongoDB or Mongoose would reject is refused with 500.
 *
 * @param casts whether operands take the type of the entity's own fields, as they do except in an aggregation
 */
record Filter(EntityType type, boolean casts) {
    private static final Set<String> IDS = Set.of("_id", "user", "workspace");
    private static final Set<String> INSTANTS =
            Set.of("created", "updated", "auditInfo.created.timestamp", "auditInfo.updated.timestamp");
    private static final Set<String> TEXTS = Set.of("identifier", "indexes");
    private static final Set<String> NOT_COPIED = Set.of("$elemMatch", "$expr", "$where", "$jsonSchema");

    Predicate<Entity> of(JsonNode query) {
        List<Predicate<Entity>> tests = query.propertyStream()
                .map(field -> clause(field.getKey(), field.getValue()))
                .toList();
        return entity -> tests.stream().allMatch(test -> test.test(entity));
    }

    private Predicate<Entity> clause(String path, JsonNode condition) {
        if (!path.startsWith("$")) {
            Predicate<JsonNode> test = condition(path, condition);
            return entity -> test.test(Values.field(type, entity, path));
        }
        if (!Set.of("$or", "$and", "$nor").contains(path)
                || !condition.isArray()
                || !condition.valueStream().allMatch(JsonNode::isObject)) {
            throw rejected(path);
        }
        List<Predicate<Entity>> tests = condition.valueStream().map(this::of).toList();
        Predicate<Entity> any = entity -> tests.stream().anyMatch(test -> test.test(entity));
        if (path.equals("$and") || tests.isEmpty()) {
            return entity -> tests.stream().allMatch(test -> test.test(entity));
        }
        return path.equals("$or") ? any : any.negate();
    }

    private Predicate<JsonNode> condition(String path, JsonNode condition) {
        if (condition.propertyStream().anyMatch(field -> field.getKey().startsWith("$"))) {
            return condition
                    .propertyStream()
                    .map(field -> operator(path, field.getKey(), field.getValue(), condition))
                    .reduce(value -> true, Predicate::and);
        }
        boolean anyOf = casts && condition.isArray() && !path.equals("indexes");
        return operator(path, anyOf ? "$in" : "$eq", condition, condition);
    }

    private Predicate<JsonNode> operator(String path, String operator, JsonNode operand, JsonNode siblings) {
        return switch (operator) {
            case "$eq" -> comparing(path, operand, order -> order == 0);
            case "$ne" -> comparing(path, operand, order -> order == 0).negate();
            case "$gt" -> comparing(path, operand, order -> order > 0);
            case "$gte" -> comparing(path, operand, order -> order >= 0);
            case "$lt" -> comparing(path, operand, order -> order < 0);
            case "$lte" -> comparing(path, operand, order -> order <= 0);
            case "$in", "$nin", "$all" -> ofList(path, operator, operand);
            case "$not" -> condition(path, operand).negate();
            case "$regex" -> matching(operand, siblings.path("$options").asText());
            case "$type" -> ofType(operand);
            case "$options" -> value -> true;
            case "$exists" -> {
                // On a property even the text "false" is true.
                boolean wanted = !isCast(path) || !Set.of("false", "0", "no").contains(operand.asText());
                yield value -> value.isMissingNode() != wanted;
            }
            default -> throw rejected(operator);
        };
    }

    private Predicate<JsonNode> ofList(String path, String operator, JsonNode operand) {
        if (!operand.isArray() && !isCast(path)) {
            throw rejected(operator + " without a list");
        }
        List<Predicate<JsonNode>> tests = (operand.isArray() ? operand.valueStream() : Stream.of(operand))
                .map(item -> comparing(path, item, order -> order == 0))
                .toList();
        return switch (operator) {
            case "$in" -> value -> tests.stream().anyMatch(test -> test.test(value));
            case "$nin" -> value -> tests.stream().noneMatch(test -> test.test(value));
            default -> value -> tests.stream().allMatch(test -> test.test(value));
        };
    }

    private Predicate<JsonNode> comparing(String path, JsonNode given, IntPredicate order) {
        JsonNode operand = isCast(path) ? cast(path, given) : given;
        return itOrAnItem(value -> Values.comparable(value, operand) && order.test(Values.compare(value, operand)));
    }

    private boolean isCast(String path) {
        return casts && (IDS.contains(path) || INSTANTS.contains(path) || TEXTS.contains(path));
    }

    private static JsonNode cast(String path, JsonNode operand) {
        if (operand.isPojo() || operand.isNull() || path.equals("indexes")) {
            return operand;
        }
        if (TEXTS.contains(path) && operand.isValueNode()) {
            return Json.tree(Js.toText(operand));
        }
        if (IDS.contains(path) && Values.isId(operand)) {
            return Values.id(operand.asText());
        }
        boolean millis = operand.asText().matches("\\d{7,}");
        Instant instant = JsDates.read(millis ? Js.number(Js.toNumber(operand)) : operand);
        if (INSTANTS.contains(path) && instant != null) {
            return Values.moment(instant);
        }
        throw rejected("the value for " + path);
    }

    private static Predicate<JsonNode> ofType(JsonNode names) {
        return (names.isArray() ? names.valueStream() : Stream.of(names))
                .map(name -> itOrAnItem(
                        switch (name.asText()) {
                            case "string" -> JsonNode::isTextual;
                            case "number" -> JsonNode::isNumber;
                            case "bool" -> JsonNode::isBoolean;
                            case "object" -> JsonNode::isObject;
                            case "array" -> JsonNode::isArray;
                            default -> throw new Refusal(501, "FakeQelos does not test for the type " + name);
                        }))
                .reduce(value -> false, Predicate::or);
    }

    private static Predicate<JsonNode> matching(JsonNode regex, String options) {
        if (!regex.isTextual() || !options.matches("[imsxu]*")) {
            throw rejected("the pattern " + regex);
        }
        try {
            Pattern pattern = Pattern.compile("(?u" + options + ")" + regex.asText());
            return itOrAnItem(value ->
                    value.isTextual() && pattern.matcher(value.asText()).find());
        } catch (PatternSyntaxException e) {
            throw rejected("the pattern " + regex);
        }
    }

    private static Predicate<JsonNode> itOrAnItem(Predicate<JsonNode> test) {
        return value ->
                test.test(value) || (value.isArray() && value.valueStream().anyMatch(test));
    }

    private static Refusal rejected(String what) {
        return NOT_COPIED.contains(what)
                ? new Refusal(501, "FakeQelos does not run the operator " + what)
                : new Refusal(500, "The query failed on " + what);
    }
}
