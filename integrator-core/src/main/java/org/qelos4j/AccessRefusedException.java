package org.qelos4j;

import org.qelos4j.sdk.QelosException;

/** Code required a user, a workspace or a role that the request does not have. */
public final class AccessRefusedException extends QelosException {
    private static final long serialVersionUID = 1L;

    private final boolean lacksRole;

    AccessRefusedException(String message) {
        this(message, false);
    }

    public AccessRefusedException(String message, boolean lacksRole) {
        super(0, "ACCESS_REFUSED", message, null);
        this.lacksRole = lacksRole;
    }

    /** Whether the caller is signed in, and it is a role that they lack. */
    public boolean lacksRole() {
        return lacksRole;
    }
}
