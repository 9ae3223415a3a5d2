package org.qelos4j.sdk;

import org.jspecify.annotations.Nullable;

/** Qelos is not configured, cannot be reached, ran out of time, or answered 502 to 504. A write may have happened. */
public final class QelosUnavailableException extends QelosException {
    private static final long serialVersionUID = 1L;

    public QelosUnavailableException(int status, String message, @Nullable Throwable cause) {
        super(status, "QELOS_UNAVAILABLE", message, cause);
    }
}
