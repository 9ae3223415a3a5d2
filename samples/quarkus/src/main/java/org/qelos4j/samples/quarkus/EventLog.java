package org.qelos4j.samples.quarkus;

import jakarta.enterprise.context.ApplicationScoped;
import org.qelos4j.HookHandler;
import org.qelos4j.model.PlatformEvent;

/** Gets Qelos's events once {@code qelos.hooks.path} and {@code qelos.hooks.token} are set. */
@ApplicationScoped
class EventLog implements HookHandler {
    @Override
    public void onEvent(PlatformEvent event) {
        System.out.println("Got " + event + " on " + Thread.currentThread().getName());
    }
}
