package org.qelos4j.testkit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The calls that would have ended a process of the real Qelos, until a test takes them or fails on them. */
final class Crashes {
    private static final int MOST_KEPT = 100;

    private final Set<String> reasons = new LinkedHashSet<>();

    synchronized void add(String reason) {
        if (reasons.size() < MOST_KEPT) {
            reasons.add(reason);
        }
    }

    synchronized List<String> take() {
        List<String> taken = List.copyOf(reasons);
        reasons.clear();
        return taken;
    }

    void failIfAny() {
        List<String> taken = take();
        if (!taken.isEmpty()) {
            throw new AssertionError(String.join("\n", taken));
        }
    }
}
