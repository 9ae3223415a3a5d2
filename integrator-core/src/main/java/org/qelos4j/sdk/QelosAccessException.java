package org.qelos4j.sdk;

import java.util.Map;

/**
 * Qelos answered 401 or 403. It also answers 401 to a signed-in user who lacks a privilege, so this does not prove
 * that the credential has expired. The SDK also throws it for a call that it does not send, such as one that needs an
 * active workspace, whose {@link #code()} is {@code WORKSPACE_REQUIRED}.
 */
public final class QelosAccessException extends QelosException {
    private static final long serialVersionUID = 1L;

    public QelosAccessException(int status, String message, Map<String, String> fieldErrors) {
        super(status, status == 401 ? "UNAUTHORIZED" : "FORBIDDEN", message, fieldErrors, null);
    }

    public QelosAccessException(int status, String code, String message) {
        super(status, code, message, null);
    }
}
