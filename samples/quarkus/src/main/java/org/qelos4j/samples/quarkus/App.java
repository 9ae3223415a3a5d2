package org.qelos4j.samples.quarkus;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import org.qelos4j.samples.shared.Demo;

/** Your app needs no main class. This one has it so that its packaged jar runs with nothing set up. */
@QuarkusMain
public final class App {
    private App() {}

    public static void main(String[] args) {
        Demo.startUnlessConfigured();
        // Browsers send | and ^ in a query as they are, which Quarkus would refuse before the proxy saw it.
        System.setProperty("vertx.disableURIValidation", "true");
        Quarkus.run(args);
    }
}
