package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An invite to a workspace that has not been answered. */
public final class Invite extends QelosModel {
    private Invite(Map<String, ?> fields) {
        super(fields);
    }

    /** Makes an invite from its JSON fields. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Invite fromMap(Map<String, ?> fields) {
        return new Invite(fields);
    }

    public Optional<String> email() {
        return text("email");
    }

    /** The roles written on the invite. Whatever they are, accepting gives {@code member} and {@code user}. */
    public List<String> roles() {
        return texts("roles");
    }
}
