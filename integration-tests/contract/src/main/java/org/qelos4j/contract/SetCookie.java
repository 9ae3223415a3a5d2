package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One {@code Set-Cookie} header, as it was sent. A flag is an attribute with an empty value. */
record SetCookie(String name, String value, Map<String, String> attributes) {
    static List<SetCookie> allOf(Response response) {
        return parse(response.headers().getValues("Set-Cookie"));
    }

    static SetCookie of(Response response, String name) {
        List<SetCookie> named = allOf(response).stream()
                .filter(cookie -> cookie.name.equals(name))
                .toList();
        assertThat(named)
                .as("cookies named %s, with status %d", name, response.statusCode())
                .hasSize(1);
        return named.get(0);
    }

    static List<SetCookie> parse(List<String> headers) {
        return headers.stream().map(SetCookie::parse).toList();
    }

    private static SetCookie parse(String header) {
        String[] parts = header.split(";\\s*", -1);
        Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 1; i < parts.length; i++) {
            String[] attribute = parts[i].split("=", 2);
            attributes.put(attribute[0], attribute.length == 2 ? attribute[1] : "");
        }
        String[] pair = parts[0].split("=", 2);
        return new SetCookie(pair[0], pair[1], attributes);
    }

    /** The {@code Cookie} header that a browser would answer these with. */
    static String header(List<SetCookie> cookies) {
        return cookies.stream()
                .filter(cookie -> !cookie.isRemoval())
                .map(SetCookie::pair)
                .collect(Collectors.joining("; "));
    }

    String pair() {
        return name + "=" + value;
    }

    String path() {
        return attributes.getOrDefault("Path", "");
    }

    boolean isRemoval() {
        return "0".equals(attributes.get("Max-Age"));
    }
}
