package org.qelos4j.testkit.internal.http;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** JavaScript's conversions, on JSON values. The missing node is {@code undefined}. */
public final class Js {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(Infinity|(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?)");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}+");
    private static final Pattern LEADING_INTEGER = Pattern.compile("\\s*([+-]?\\d+)");
    private static final double FIRST_WITH_EXPONENT = 1e21;
    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private Js() {}

    public static boolean truthy(JsonNode value) {
        return switch (value.getNodeType()) {
            case MISSING, NULL -> false;
            case BOOLEAN -> value.booleanValue();
            case NUMBER -> value.doubleValue() != 0 && !Double.isNaN(value.doubleValue());
            case STRING -> !value.asText().isEmpty();
            default -> true;
        };
    }

    public static double toNumber(JsonNode value) {
        if (value.isNumber() || value.isBoolean() || value.isNull()) {
            return value.asDouble();
        }
        String text = toText(value).strip();
        if (HEXADECIMAL.matcher(text).matches()) {
            return new BigInteger(text.substring(2), 16).doubleValue();
        }
        return text.isEmpty() ? 0 : DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    public static double parseInt(String text) {
        Matcher integer = LEADING_INTEGER.matcher(text);
        return integer.lookingAt() ? Double.parseDouble(integer.group(1)) : Double.NaN;
    }

    public static String toText(JsonNode value) {
        return switch (value.getNodeType()) {
            case MISSING -> "undefined";
            case OBJECT -> "[object Object]";
            case NUMBER -> number(value.doubleValue()).asText();
            case ARRAY ->
                value.valueStream()
                        .map(item -> item.isNull() ? "" : toText(item))
                        .collect(Collectors.joining(","));
            default -> value.asText();
        };
    }

    /** Returns a number as JavaScript writes it: 20, not 20.0. */
    public static JsonNode number(double value) {
        if (value != Math.rint(value) || Math.abs(value) >= FIRST_WITH_EXPONENT) {
            return DoubleNode.valueOf(value);
        }
        return Math.abs(value) <= LARGEST_EXACT_INTEGER
                ? LongNode.valueOf((long) value)
                : BigIntegerNode.valueOf(new BigDecimal(NumberOutput.toString(value, true)).toBigInteger());
    }

    /** The {@code <} operator. */
    public static boolean less(JsonNode a, JsonNode b) {
        return (a.isTextual() && b.isTextual()) ? a.asText().compareTo(b.asText()) < 0 : toNumber(a) < toNumber(b);
    }

    /** Joins the fields of those that are objects. The last one wins. */
    public static ObjectNode spread(JsonNode... sources) {
        ObjectNode all = Json.object();
        for (JsonNode source : sources) {
            source.properties().forEach(field -> all.set(field.getKey(), field.getValue()));
        }
        return all;
    }

    /** Returns a copy as Mongoose saves it: numbers are doubles, and a field that holds an empty object is gone. */
    public static ObjectNode withoutEmptyObjects(JsonNode object) {
        ObjectNode kept = Json.object();
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode value = saved(field.getValue());
            if (!value.isObject() || !value.isEmpty()) {
                kept.set(field.getKey(), value);
            }
        }
        return kept;
    }

    private static JsonNode saved(JsonNode value) {
        return switch (value.getNodeType()) {
            case OBJECT -> withoutEmptyObjects(value);
            case ARRAY -> Json.tree(value.valueStream().map(Js::saved).toList());
            case NUMBER -> Double.isFinite(value.doubleValue()) ? number(value.doubleValue()) : NullNode.getInstance();
            default -> value;
        };
    }
}
