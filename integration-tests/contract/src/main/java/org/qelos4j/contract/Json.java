package org.qelos4j.contract;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.restassured.response.Response;
import org.hamcrest.CustomTypeSafeMatcher;
import org.hamcrest.Matcher;
import org.qelos4j.testkit.FakeUser;

/** Matchers for JSON bodies. rest-assured's own paths compile a Groovy script each, which is too slow here. */
final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException notJson) {
            return MissingNode.getInstance();
        }
    }

    static JsonNode of(Response response) {
        return parse(response.asString());
    }

    /** An object of these names and values. */
    static String object(String... namesAndValues) {
        var object = MAPPER.createObjectNode();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return object.toString();
    }

    static Matcher<String> has(String pointer, String value) {
        return new CustomTypeSafeMatcher<>("JSON with " + value + " at " + pointer) {
            @Override
            protected boolean matchesSafely(String body) {
                return parse(body).at(pointer).asText().equals(value);
            }
        };
    }

    static Matcher<String> code(String code) {
        return has("/code", code);
    }

    static Matcher<String> identityOf(FakeUser user) {
        return has("/user/_id", user.id());
    }

    static Matcher<String> anonymous() {
        return has("/status", "ANONYMOUS");
    }

    static Matcher<String> unavailable() {
        return has("/status", "UNAVAILABLE");
    }
}
