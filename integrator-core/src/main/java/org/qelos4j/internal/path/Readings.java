package org.qelos4j.internal.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.qelos4j.internal.text.Percent;

/** Every path that some server could normalize an odd path to, by decoding and cleaning it up in any order. */
final class Readings {
    private static final int MOST = 64;
    private static final Pattern PARAMETERS = Pattern.compile(";[^/]*");
    private static final Pattern SLASHES = Pattern.compile("/{2,}");
    private static final Pattern CUT_OFF = Pattern.compile("[#\\x00].*", Pattern.DOTALL);
    private static final List<UnaryOperator<String>> STEPS = List.of(
            Percent::decode,
            path -> PARAMETERS.matcher(path).replaceAll(""),
            path -> SLASHES.matcher(path).replaceAll("/"),
            path -> CUT_OFF.matcher(path).replaceAll(""),
            path -> path.replace('\\', '/'),
            Readings::withoutDotSegments);

    private Readings() {}

    /** Empty if there are too many, which no honest path has. */
    static Optional<List<String>> of(String rawPath) {
        List<String> readings = new ArrayList<>(List.of(rawPath.startsWith("/") ? rawPath : "/" + rawPath));
        Set<String> seen = new HashSet<>(readings);
        for (int i = 0; i < readings.size(); i++) {
            for (UnaryOperator<String> step : STEPS) {
                String reading = step.apply(readings.get(i));
                if (seen.add(reading)) {
                    readings.add(reading);
                }
            }
            if (readings.size() > MOST) {
                return Optional.empty();
            }
        }
        return Optional.of(readings);
    }

    private static String withoutDotSegments(String path) {
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : path.substring(1).split("/", -1)) {
            if (segment.equals("..")) {
                kept.pollLast();
            } else if (!segment.equals(".")) {
                kept.add(segment);
            }
        }
        return "/" + String.join("/", kept);
    }
}
