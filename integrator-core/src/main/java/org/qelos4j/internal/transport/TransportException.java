package org.qelos4j.internal.transport;

import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** A call got no whole answer. The message names the likely cause. */
public final class TransportException extends IOException {
    private static final long serialVersionUID = 1L;

    /** How the call failed. */
    public enum Kind {
        NOT_CONFIGURED,
        UNREACHABLE,
        TIMEOUT,
        /** The deadline passed while the call was still in our own queue. */
        QUEUED_TOO_LONG,
        BROKEN,
        TOO_LARGE,
        /** The caller was interrupted, or the transport is closed. */
        CANCELLED
    }

    private final Kind kind;

    public TransportException(Kind kind, String message) {
        this(kind, message, null);
    }

    private TransportException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    static TransportException timeout() {
        return new TransportException(Kind.TIMEOUT, "no whole answer came in time");
    }

    /** Also restores the thread's interrupt. */
    public static TransportException interrupted() {
        Thread.currentThread().interrupt();
        return new TransportException(Kind.CANCELLED, "the caller was interrupted");
    }

    public static TransportException of(Throwable failure) {
        boolean refused = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof TransportException known) {
                return known;
            } else if (cause instanceof HttpTimeoutException) {
                return timeout();
            } else if (cause instanceof UnresolvedAddressException) {
                return new TransportException(Kind.UNREACHABLE, "the host name is unknown", failure);
            } else if (cause instanceof SSLException) {
                return new TransportException(
                        Kind.UNREACHABLE, "TLS failed; check the scheme and the certificate", failure);
            }
            refused |= cause instanceof ConnectException;
        }
        // The client's own message for a malformed reply quotes the header, which may be a cookie.
        return refused
                ? new TransportException(Kind.UNREACHABLE, "the connection was refused", failure)
                : new TransportException(Kind.BROKEN, "the connection broke, or the reply was not HTTP");
    }
}
