package org.qelos4j.redis;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Collects all that is logged during a test, at every level. */
final class Logs extends Handler implements BeforeEachCallback, AfterEachCallback {
    private final Logger root = Logger.getLogger("");
    private final Level usual = root.getLevel();
    private final StringBuilder text = new StringBuilder();

    @Override
    public void beforeEach(ExtensionContext context) {
        root.setLevel(Level.ALL);
        root.addHandler(this);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        root.removeHandler(this);
        root.setLevel(usual);
    }

    @Override
    public synchronized void publish(LogRecord entry) {
        // The JDK itself logs the command lines that the tests start.
        if (!"java.lang.ProcessBuilder".equals(entry.getLoggerName())) {
            text.append(new SimpleFormatter().format(entry));
        }
    }

    synchronized String text() {
        return text.toString();
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
