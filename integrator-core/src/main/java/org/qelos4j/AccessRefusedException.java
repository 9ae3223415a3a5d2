package org.qelos4j;

import org.qelos4j.sdk.QelosException;

/** Code required a user or a workspace that the request does not have. */
public final class AccessRefusedException extends QelosException {
    private static final long serialVersionUID = 1L;

    AccessRefusedException(String message) {
        super(0, "ACCESS_REFUSED", message, null);
    }
}
