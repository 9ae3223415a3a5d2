package org.qelos4j.internal.identity;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;

/** Asks Qelos and the shared store whether they answer. */
public final class HealthProbe {
    private static final String UP = "UP";
    private static final int MOST_AT_ONCE = 4;

    private final Transport transport;
    private final CallLimiter limiter;
    private final Store store;
    private final Duration timeout;

    public HealthProbe(Transport transport, Store store, Duration timeout) {
        this.transport = transport;
        this.limiter = transport.newLimiter(MOST_AT_ONCE);
        this.store = store;
        this.timeout = timeout;
    }

    /** Never fails. */
    public CompletableFuture<Map<String, String>> check() {
        Deadline deadline = Deadline.after(timeout);
        // With no credential, a refusal proves that the gateway and the service behind it are both there.
        return limiter.submit(
                        deadline,
                        () -> transport.send(Call.of("GET", "/api/me"), Lookups.MAX_REPLY_BYTES, deadline, first -> {}))
                .handle((response, failure) -> response == null
                        ? Optional.of(Outage.of(failure))
                        : response.isRefusal() ? Optional.<Outage>empty() : Optional.of(Outage.of(response)))
                .thenCombine(store.isReachable(), (outage, reachable) -> {
                    Map<String, String> details = new LinkedHashMap<>();
                    details.put(
                            "qelos", outage.map(down -> "DOWN: " + down.cause()).orElse(UP));
                    if (store.isShared()) {
                        details.put("redis", reachable ? UP : "DOWN");
                    }
                    return details;
                });
    }
}
