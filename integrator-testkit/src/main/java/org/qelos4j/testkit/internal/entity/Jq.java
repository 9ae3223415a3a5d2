package org.qelos4j.testkit.internal.entity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;

/** Runs the part of jq that simple mappings use. Any other program is refused with 501, and an error in one with 500. */
final class Jq {
    private static final String SUBSET = "literals, paths such as .metadata.price, parentheses and + - * / //";
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*(\"(?:[^\"\\\\]|\\\\[\"\\\\/bfnrt])*+\"|\\d+(?:\\.\\d+)?|(?:\\.[A-Za-z_]\\w*)++|\\w+|//|\\S)");
    private static final List<List<String>> PRECEDENCE = List.of(List.of("//"), List.of("+", "-"), List.of("*", "/"));

    private final String program;
    private final List<String> tokens;

    private Jq(String program) {
        this.program = program;
        this.tokens = new ArrayList<>(
                TOKEN.matcher(program).results().map(token -> token.group(1)).toList());
    }

    static JsonNode run(String program, JsonNode input) {
        Jq parser = new Jq(program);
        UnaryOperator<JsonNode> expression = parser.expression(0);
        if (!parser.tokens.isEmpty()) {
            throw parser.unsupported();
        }
        return expression.apply(input);
    }

    private UnaryOperator<JsonNode> expression(int level) {
        if (level == PRECEDENCE.size()) {
            return term();
        }
        UnaryOperator<JsonNode> result = expression(level + 1);
        while (!tokens.isEmpty() && PRECEDENCE.get(level).contains(tokens.get(0))) {
            String operator = next();
            UnaryOperator<JsonNode> left = result;
            UnaryOperator<JsonNode> right = expression(level + 1);
            result = operator.equals("//")
                    ? input -> orElse(left.apply(input), () -> right.apply(input))
                    : input -> calculate(left.apply(input), operator, right.apply(input));
        }
        return result;
    }

    private UnaryOperator<JsonNode> term() {
        String token = next();
        if (token.equals("(")) {
            UnaryOperator<JsonNode> inner = expression(0);
            if (!next().equals(")")) {
                throw unsupported();
            }
            return inner;
        }
        if (token.equals("-")) {
            UnaryOperator<JsonNode> operand = term();
            return input -> calculate(Js.number(0), "-", operand.apply(input));
        }
        if (token.startsWith(".") && token.length() > 1) {
            return input -> path(input, token);
        }
        try {
            JsonNode literal = Json.parse(token.getBytes(UTF_8));
            return input -> literal;
        } catch (IllegalArgumentException e) {
            throw unsupported();
        }
    }

    private JsonNode path(JsonNode input, String path) {
        JsonNode value = input;
        for (String name : path.substring(1).split("\\.", -1)) {
            if (!value.isObject() && !value.isNull()) {
                throw failed("only an object has the field " + name);
            }
            value = Json.tree(value.get(name));
        }
        return value;
    }

    private static JsonNode orElse(JsonNode value, Supplier<JsonNode> otherwise) {
        return value.isNull() || value.equals(BooleanNode.FALSE) ? otherwise.get() : value;
    }

    private JsonNode calculate(JsonNode a, String operator, JsonNode b) {
        if (operator.equals("+") && (a.isNull() || b.isNull())) {
            return a.isNull() ? b : a;
        }
        if (operator.equals("+") && a.isTextual() && b.isTextual()) {
            return Json.tree(a.asText() + b.asText());
        }
        if (a.isNumber() && b.isNumber()) {
            if (operator.equals("/") && b.doubleValue() == 0) {
                throw failed("it divides by zero");
            }
            return Js.number(
                    switch (operator) {
                        case "+" -> a.doubleValue() + b.doubleValue();
                        case "-" -> a.doubleValue() - b.doubleValue();
                        case "*" -> a.doubleValue() * b.doubleValue();
                        default -> a.doubleValue() / b.doubleValue();
                    });
        }
        boolean jqFailsToo = a.isNull() || b.isNull() || (operator.equals("+") && a.getNodeType() != b.getNodeType());
        throw jqFailsToo ? failed(operator + " does not take " + a + " and " + b) : unsupported();
    }

    private String next() {
        if (tokens.isEmpty()) {
            throw unsupported();
        }
        return tokens.remove(0);
    }

    private Refusal failed(String reason) {
        return new Refusal(500, "The updateMapping " + program + " failed: " + reason);
    }

    private Refusal unsupported() {
        return new Refusal(501, "FakeQelos cannot run the updateMapping " + program + ". Of jq it has " + SUBSET);
    }
}
