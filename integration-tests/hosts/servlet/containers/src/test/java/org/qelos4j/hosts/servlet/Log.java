package org.qelos4j.hosts.servlet;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;

/** Collects what a logger is told until it is closed. */
final class Log extends StreamHandler implements AutoCloseable {
    private final Logger logger;
    private final List<String> lines = new CopyOnWriteArrayList<>();

    Log(String name) {
        logger = Logger.getLogger(name);
        logger.addHandler(this);
    }

    String text() {
        return String.join("", lines);
    }

    @Override
    public synchronized void publish(LogRecord entry) {
        lines.add(new SimpleFormatter().format(entry));
    }

    @Override
    public synchronized void close() {
        logger.removeHandler(this);
    }
}
