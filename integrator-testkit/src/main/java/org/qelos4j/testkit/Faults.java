package org.qelos4j.testkit;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.qelos4j.testkit.internal.http.Exchange;

/** The faults in force. A call meets every delay and gate that is for it, and then the oldest other fault. */
final class Faults {
    private final List<Fault> faults = new CopyOnWriteArrayList<>();

    Fault add(Fault fault) {
        faults.removeIf(Fault::isCleared);
        faults.add(fault);
        return fault;
    }

    void clear() {
        faults.forEach(Fault::clear);
        faults.removeIf(Fault::isCleared);
    }

    void apply(Exchange exchange) throws IOException {
        for (Fault fault : faults) {
            if (fault.onlyWaits()) {
                fault.tryOn(exchange);
            }
        }
        for (Fault fault : faults) {
            if (!fault.onlyWaits() && fault.tryOn(exchange)) {
                return;
            }
        }
    }
}
