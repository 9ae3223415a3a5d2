package org.qelos4j.sdk;

import java.util.Map;

/** Qelos refused the data that was sent. The status can be 200, which is how it refuses a sign-up. */
public final class QelosValidationException extends QelosException {
    private static final long serialVersionUID = 1L;

    public QelosValidationException(int status, String message, Map<String, String> fieldErrors) {
        super(status, "VALIDATION_FAILED", message, fieldErrors, null);
    }
}
