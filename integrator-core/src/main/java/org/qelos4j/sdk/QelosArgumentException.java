package org.qelos4j.sdk;

/** The SDK refused to make a call that Qelos would have answered wrongly or that would have done harm. */
public final class QelosArgumentException extends QelosException {
    private static final long serialVersionUID = 1L;

    public QelosArgumentException(String message) {
        super(0, "INVALID_ARGUMENT", message, null);
    }
}
