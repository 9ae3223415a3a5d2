package org.qelos4j.internal.identity;

import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.UpstreamResponse;

/**
 * Why a call gave no verdict on a credential.
 *
 * @param down whether this points at Qelos as a whole, and not at something that one caller could provoke
 */
record Outage(String cause, boolean down) {
    static final Outage TIMED_OUT = new Outage("no answer came within qelos.timeout.identity", true);
    static final Outage BREAKER_OPEN = new Outage("it has failed repeatedly, so it is asked once a second", false);

    static Outage of(Throwable failure) {
        Throwable cause = CallLimiter.cause(failure);
        if (!(cause instanceof TransportException transport)) {
            return new Outage("the call failed with " + cause.getClass().getName(), false);
        }
        String message = String.valueOf(transport.getMessage());
        return switch (transport.kind()) {
            case UNREACHABLE -> new Outage(message + "; check qelos.app-url, and that Qelos is running", true);
            case TIMEOUT -> TIMED_OUT;
            case BROKEN -> new Outage(message, true);
            default -> new Outage(message, false);
        };
    }

    static Outage of(UpstreamResponse<?> response) {
        int status = response.status();
        boolean down = status >= 502 && status <= 504;
        String cause;
        if (response.isSuccess()) {
            boolean page =
                    response.headers().firstValue("Content-Type").orElse("").contains("html");
            cause = (page ? "an HTML page" : "a body that is not Qelos's") + "; check qelos.app-url";
        } else if (status < 400) {
            cause = "a redirect; check the scheme and host of qelos.app-url";
        } else if (status == 400) {
            cause = "a bad request; the host in qelos.app-url is probably not one of the tenant's";
        } else if (status == 404) {
            cause = "no such path; check qelos.app-url";
        } else if (status == 429) {
            cause = "a rate limit; a longer qelos.cache.ttl makes fewer calls";
        } else {
            cause = down ? "a gateway error; a service behind it is down" : "an error";
        }
        return new Outage("it answered " + status + ", " + cause, down);
    }
}
