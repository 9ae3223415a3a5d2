package org.qelos4j.samples.micronaut;

import io.micronaut.runtime.Micronaut;
import org.qelos4j.samples.shared.Demo;

/** Starts Micronaut, which finds the Qelos filter on the class path. */
public final class App {
    private App() {}

    public static void main(String[] args) {
        Demo.startUnlessConfigured();
        if (!Demo.contextPath().isEmpty()) {
            System.setProperty("micronaut.server.context-path", Demo.contextPath());
        }
        Micronaut.build(args).mainClass(App.class).banner(false).start();
    }
}
