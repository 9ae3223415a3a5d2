package org.qelos4j;

import org.qelos4j.model.PlatformEvent;

/** Takes the events that Qelos sends to {@code qelos.hooks.path}. Declare it as a bean, or give it to the builder. */
@FunctionalInterface
public interface HookHandler {
    /**
     * Runs once for each event, on one replica, and never on an event loop. It may block, and may run for several events at
     * once. What it throws is logged, and the event does not come again.
     */
    void onEvent(PlatformEvent event) throws Exception;
}
