package org.qelos4j;

/** A setting cannot be used. The message gives the key, the value unless it is secret, and what is allowed. */
public final class QelosConfigException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;

    QelosConfigException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** The setting's full name, such as {@code qelos.require-auth}. */
    public String key() {
        return key;
    }
}
