package org.qelos4j.sdk;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A call to Qelos failed or was refused. Subtypes mark the failures that callers handle differently; this type itself
 * means that Qelos gave an answer that cannot be used. The message never holds a token or password.
 */
public class QelosException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String code;
    private final Map<String, String> fieldErrors;

    public QelosException(int status, String code, String message, @Nullable Throwable cause) {
        this(status, code, message, Map.of(), cause);
    }

    QelosException(
            int status, String code, String message, Map<String, String> fieldErrors, @Nullable Throwable cause) {
        super(message, cause);
        this.status = status;
        this.code = code;
        this.fieldErrors = Collections.unmodifiableMap(new LinkedHashMap<>(fieldErrors));
    }

    /** The HTTP status that Qelos answered with, or 0 if it gave none. */
    public int status() {
        return status;
    }

    /** A stable name for the kind of failure, such as {@code NOT_FOUND}. */
    public String code() {
        return code;
    }

    /** What is wrong with each field that Qelos named. Often empty. */
    public Map<String, String> fieldErrors() {
        return fieldErrors;
    }
}
