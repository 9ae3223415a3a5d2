package org.qelos4j.maven;

import java.util.Locale;
import org.qelos4j.maven.internal.GoalFailure;

/** Maven reads any text but "true" as false, which would turn {@code dryRun=yes} into a real restore. */
final class Flags {
    private Flags() {}

    static boolean parse(String name, String value) {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new GoalFailure(name + " cannot be \"" + value + "\": use true or false");
        };
    }
}
