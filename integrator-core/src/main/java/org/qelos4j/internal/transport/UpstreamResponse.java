package org.qelos4j.internal.transport;

import java.net.http.HttpHeaders;

/** What Qelos answered. */
public record UpstreamResponse<B>(int status, HttpHeaders headers, B body) {
    public boolean isSuccess() {
        return status >= 200 && status < 300;
    }

    /** Whether Qelos refused the credential, as opposed to failing. */
    public boolean isRefusal() {
        return status == 401 || status == 403;
    }

    /** Without the headers and body, which can hold tokens. */
    @Override
    public String toString() {
        return "UpstreamResponse[" + status + "]";
    }
}
