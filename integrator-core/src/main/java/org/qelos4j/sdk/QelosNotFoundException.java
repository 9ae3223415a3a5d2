package org.qelos4j.sdk;

/** Qelos has no such thing, or hides it from this user. */
public final class QelosNotFoundException extends QelosException {
    private static final long serialVersionUID = 1L;

    public QelosNotFoundException(String message) {
        super(404, "NOT_FOUND", message, null);
    }
}
