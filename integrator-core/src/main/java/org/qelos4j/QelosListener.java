package org.qelos4j;

/** Hears audit events. */
@FunctionalInterface
public interface QelosListener {
    /**
     * Runs on the thread where the event happened, for many requests at once, so it must be quick and thread-safe.
     * What it throws is logged, and breaks no request.
     */
    void onEvent(QelosEvent event);
}
