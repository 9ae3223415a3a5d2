package org.qelos4j.samples.spring;

import org.qelos4j.HookHandler;
import org.qelos4j.model.PlatformEvent;
import org.springframework.stereotype.Component;

/** Gets Qelos's events once {@code qelos.hooks.path} and {@code qelos.hooks.token} are set. */
@Component
class EventLog implements HookHandler {
    @Override
    public void onEvent(PlatformEvent event) {
        System.out.println("Got " + event + " on " + Thread.currentThread().getName());
    }
}
