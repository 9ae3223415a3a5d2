package org.qelos4j.internal.path;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.qelos4j.internal.text.Percent;

/** Recognizes Qelos's endpoints as its router does: in any letter case, with or without a trailing slash. */
public final class ApiPath {
    public static final String ROOT = "/api";

    private static final List<List<String>> SIGN_INS =
            List.of(List.of("signin"), List.of("signup"), List.of("auth", "callback"));

    private ApiPath() {}

    /** The segments after {@code /api}, folded; none for any other path. */
    public static List<String> segments(String rawPath) {
        List<String> all = Arrays.stream(fold(Percent.decode(rawPath)).split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .toList();
        return !all.isEmpty() && all.get(0).equals("api") ? all.subList(1, all.size()) : List.of();
    }

    public static String fold(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static boolean isSignIn(String rawPath) {
        return SIGN_INS.contains(segments(rawPath));
    }

    public static boolean isSignUp(String rawPath) {
        return segments(rawPath).equals(List.of("signup"));
    }

    public static boolean isLogout(String rawPath) {
        return segments(rawPath).equals(List.of("logout"));
    }

    public static boolean isActivation(String rawPath) {
        List<String> segments = segments(rawPath);
        return segments.size() == 3
                && segments.get(0).equals("workspaces")
                && segments.get(2).equals("activate");
    }
}
