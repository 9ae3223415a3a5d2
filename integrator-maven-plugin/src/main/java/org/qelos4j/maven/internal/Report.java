package org.qelos4j.maven.internal;

import java.util.regex.Pattern;
import org.apache.maven.plugin.logging.Log;

/** Maven's log, where a name from a file or from Qelos cannot start a line of its own. */
public record Report(Log log) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    public void info(String message) {
        log.info(oneLine(message));
    }

    public void warn(String message) {
        log.warn(oneLine(message));
    }

    public void error(String message) {
        log.error(oneLine(message));
    }

    static String oneLine(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }
}
