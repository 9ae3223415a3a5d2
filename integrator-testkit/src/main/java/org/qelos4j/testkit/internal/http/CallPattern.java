package org.qelos4j.testkit.internal.http;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A method and a path. {@code *} is any method or any one segment, and a final {@code **} is any rest. */
public final class CallPattern {
    public static final CallPattern ANY = new CallPattern("*", "/**");

    private final String method;
    private final String path;
    private final List<String> segments;
    private final boolean openEnded;

    public CallPattern(String method, String path) {
        if (!method.matches("\\*|[A-Za-z]+")) {
            throw new IllegalArgumentException("A method is a word such as GET, or *, but was: " + method);
        }
        if (!path.startsWith("/") || path.contains("?")) {
            throw new IllegalArgumentException("A path starts with / and has no query, but was: " + path);
        }
        List<String> all = segments(path);
        this.method = method;
        this.path = path;
        this.openEnded = path.endsWith("/**");
        this.segments = openEnded ? all.subList(0, all.size() - 1) : all;
        if (segments.contains("**")) {
            throw new IllegalArgumentException("** can only end a path, but was in: " + path);
        }
    }

    /** Splits a path, ignoring one slash at its end. */
    public static List<String> segments(String path) {
        List<String> parts = Arrays.asList(path.split("/", -1));
        return parts.subList(1, path.endsWith("/") ? parts.size() - 1 : parts.size());
    }

    /** Ignores letter case, as Qelos's router does. */
    public boolean matches(String actualMethod, List<String> actual) {
        if (openEnded ? actual.size() < segments.size() : actual.size() != segments.size()) {
            return false;
        }
        for (int i = 0; i < segments.size(); i++) {
            String wanted = segments.get(i);
            if (wanted.equals("*") ? actual.get(i).isEmpty() : !wanted.equalsIgnoreCase(actual.get(i))) {
                return false;
            }
        }
        return method.equals("*") || method.equalsIgnoreCase(actualMethod);
    }

    /** Returns the raw segments that stand where the pattern has {@code *}. */
    public List<String> variables(List<String> actual) {
        return IntStream.range(0, segments.size())
                .filter(i -> segments.get(i).equals("*"))
                .mapToObj(actual::get)
                .toList();
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
