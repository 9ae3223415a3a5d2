package org.qelos4j.testkit.internal.http;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** Ends a call with an error status and {@code {message}}. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final ObjectNode body;

    public Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
        this.body = Json.object("message", message);
    }

    /** Adds a field beside the message. */
    public Refusal with(String name, String value) {
        body.put(name, value);
        return this;
    }

    public int status() {
        return status;
    }

    public String reason() {
        return body.path("message").asText();
    }

    public Reply reply() {
        return Reply.json(status, body);
    }
}
