package org.qelos4j.testkit.internal.api;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Exchange;

/** Serves calls that have passed the gateway. */
@FunctionalInterface
public interface Endpoint {
    void serve(Exchange exchange, @Nullable Caller caller) throws IOException;
}
