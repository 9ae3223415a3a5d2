package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A user's membership of a workspace. */
public final class Member extends QelosModel {
    private final String userId;

    private Member(Map<String, ?> fields) {
        super(fields);
        this.userId = object("user").get("_id") instanceof String id ? id : requiredText("user");
    }

    /**
     * Makes a member from its JSON fields.
     *
     * @throws IllegalArgumentException if there is no {@code user}
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Member fromMap(Map<String, ?> fields) {
        return new Member(fields);
    }

    public String userId() {
        return userId;
    }

    /** The roles in the workspace. */
    public List<String> roles() {
        return texts("roles");
    }

    public Optional<String> email() {
        return text("email");
    }

    public Optional<String> fullName() {
        return text("fullName");
    }

    @Override
    public String toString() {
        return "Member[" + userId + "]";
    }
}
