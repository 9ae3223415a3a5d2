package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.Gate;

/** After the faults and the load, the apps have let go of all that they took. */
@Order(Phase.AFTERMATH)
final class AftermathIT extends Contract {
    private static final String CALL_THREAD = "\"qelos-call";
    private static final Pattern LIBRARY_FRAME = Pattern.compile("at org\\.qelos4j\\.(?!samples\\.)");

    AftermathIT() {
        super(Mount.NESTED);
    }

    /** How long a server keeps its own idle threads is its business, so they only have to be idle. */
    @Test
    void libraryThreadsHaveEndedAndNoOtherIsStuckInIt() {
        Await.until(
                "idle threads end",
                Duration.ofSeconds(30),
                () -> Stream.of(app, Deployment.get().impatient())
                        .flatMap(each -> each.threads().stream())
                        .noneMatch(thread ->
                                thread.startsWith(CALL_THREAD) || thread.matches("(?s)\"HttpClient-\\d+-Worker.*")));

        for (App each : Deployment.get().apps()) {
            assertThat(each.threads()).filteredOn(LIBRARY_FRAME.asPredicate()).isEmpty();
        }
    }

    /** Without this, the other checks could pass by seeing nothing at all. */
    @Test
    void callThatIsUnderWayDoesShow() {
        App root = Deployment.get().app(Mount.ROOT);
        Connections connections = new Connections(root);
        assumeTrue(connections.areVisible(), "There is no /proc to count connections in");
        Gate gate = qelos.onAnyCall().hold();

        try (RawCall call = new RawCall(root, "GET", "/whoami", "Cookie: " + user.sessionCookie())) {
            gate.awaitArrivals(2, Await.PATIENCE);
            assertThat(connections.to(qelos.port())).isEqualTo(2);
            assertThat(root.threads())
                    .anyMatch(LIBRARY_FRAME.asPredicate())
                    .anyMatch(thread -> thread.startsWith(CALL_THREAD));
            gate.release();
            call.readAll();
        }
        Await.until("the calls are closed", () -> connections.to(qelos.port()) == 0);
    }

    @Test
    void noConnectionToQelosIsLeft() {
        for (App each : Deployment.get().apps()) {
            Connections connections = new Connections(each);
            assumeTrue(connections.areVisible(), "There is no /proc to count connections in");

            assertThat(connections.to(qelos.port())).isZero();
        }
    }
}
