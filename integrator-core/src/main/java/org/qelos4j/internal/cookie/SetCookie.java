package org.qelos4j.internal.cookie;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A {@code Set-Cookie} header.
 *
 * @param attributes each as {@code Name} or {@code Name=value}
 */
public record SetCookie(String name, String value, List<String> attributes) {
    /** The most bytes of name and value that a browser keeps. It drops a larger cookie without a word. */
    public static final int MAX_SIZE = 4096;

    /** Empty if the header has no name, or a character that could break out of it. */
    public static Optional<SetCookie> parse(String header) {
        String[] parts = header.split(";", -1);
        String[] pair = parts[0].split("=", 2);
        if (pair.length < 2 || pair[0].isBlank() || header.chars().anyMatch(c -> c < ' ' || c > '~')) {
            return Optional.empty();
        }
        List<String> attributes = Arrays.stream(parts, 1, parts.length)
                .map(String::strip)
                .filter(attribute -> !attribute.isEmpty())
                .toList();
        return Optional.of(new SetCookie(pair[0].strip(), pair[1].strip(), attributes));
    }

    /** A cookie of our own, for the whole app. */
    public static SetCookie of(String name, String value, Duration maxAge) {
        if (!CookieNames.isName(name) || !Cookie.isLegal(value, 0, value.length())) {
            throw new IllegalArgumentException("A cookie's name and value are ASCII, with no spaces or separators");
        }
        return new SetCookie(name, value, List.of("Max-Age=" + Math.max(0, maxAge.toSeconds()), "HttpOnly"));
    }

    /** What Qelos sends on logout, for when it cannot be asked. The rewriter fills in the domain. */
    public static SetCookie endOfSession(String name) {
        return of(name, "", Duration.ZERO).with("Domain", "qelos").with("Path", "/api");
    }

    /** The last value of an attribute, as browsers take it; empty text for a flag. */
    public Optional<String> attribute(String wanted) {
        return attributes.stream()
                .filter(attribute -> isNamed(attribute, wanted))
                .map(attribute -> attribute.contains("=") ? attribute.split("=", 2)[1].strip() : "")
                .reduce((first, last) -> last);
    }

    public SetCookie with(String attribute, String text) {
        List<String> all = new ArrayList<>(without(attribute).attributes);
        all.add(text.isEmpty() ? attribute : attribute + "=" + text);
        return new SetCookie(name, value, all);
    }

    SetCookie without(String unwanted) {
        return new SetCookie(
                name,
                value,
                attributes.stream()
                        .filter(attribute -> !isNamed(attribute, unwanted))
                        .toList());
    }

    private static boolean isNamed(String attribute, String name) {
        return attribute.split("=", 2)[0].strip().equalsIgnoreCase(name);
    }

    public int size() {
        return name.length() + value.length();
    }

    /** Whether its name makes a browser insist on {@code Path=/} and no {@code Domain}. */
    boolean isBoundToHost() {
        return hasPrefix("__Host-");
    }

    boolean needsSecure() {
        return isBoundToHost() || hasPrefix("__Secure-") || hasPrefix("__Http-");
    }

    private boolean hasPrefix(String prefix) {
        return name.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    public SetCookie removal() {
        return new SetCookie(name, "", attributes).with("Max-Age", "0");
    }

    public boolean isRemoval() {
        return attribute("Max-Age")
                .map(age -> age.matches("0+|-\\d+"))
                .orElse(value.isEmpty() && attribute("Expires").isPresent());
    }

    public String header() {
        return Stream.concat(Stream.of(name + "=" + value), attributes.stream()).collect(Collectors.joining("; "));
    }

    @Override
    public String toString() {
        return "SetCookie[" + name + "]";
    }
}
