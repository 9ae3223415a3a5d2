package org.qelos4j.internal.reply;

import java.util.Map;
import org.qelos4j.spi.Reply;

/** Every error that core answers with by itself. The name is the {@code code} in the reply. */
public enum Problem {
    BAD_REQUEST(400),
    UNAUTHORIZED(401),
    FORBIDDEN(403),
    WORKSPACE_REQUIRED(403),
    CSRF_REJECTED(403),
    METHOD_NOT_ALLOWED(405),
    BODY_TOO_LARGE(413),
    RATE_LIMITED(429),
    BODY_ALREADY_READ(500),
    INTERNAL_ERROR(500),
    QELOS_PROXY_UPGRADE_UNSUPPORTED(501),
    SESSION_TOO_LARGE(502),
    QELOS_PROXY_UPSTREAM_ERROR(502),
    QELOS_PROXY_NOT_CONFIGURED(503),
    QELOS_UNAVAILABLE(503),
    QELOS_PROXY_TIMEOUT(504);

    private final int status;

    Problem(int status) {
        this.status = status;
    }

    public Reply.Whole reply() {
        return Replies.json(status, Map.of("code", name()));
    }

    public Reply.Whole reply(String message) {
        return Replies.error(status, name(), message, Map.of());
    }
}
