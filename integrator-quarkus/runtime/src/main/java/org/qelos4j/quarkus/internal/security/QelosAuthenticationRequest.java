package org.qelos4j.quarkus.internal.security;

import io.quarkus.security.identity.request.BaseAuthenticationRequest;
import org.qelos4j.spi.Exchange;

/** A request whose credential Qelos has accepted. */
public final class QelosAuthenticationRequest extends BaseAuthenticationRequest {
    private final Exchange exchange;

    QelosAuthenticationRequest(Exchange exchange) {
        this.exchange = exchange;
    }

    Exchange exchange() {
        return exchange;
    }
}
