package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Map;

/** A team, as one of its members sees it. */
public final class Workspace extends QelosModel {
    private final String id;
    private final List<String> roles;

    private Workspace(Map<String, ?> fields) {
        super(fields);
        this.id = requiredText("_id");
        this.roles = texts("roles");
    }

    /**
     * Makes a workspace from its JSON fields.
     *
     * @throws IllegalArgumentException if there is no {@code _id}
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Workspace fromMap(Map<String, ?> fields) {
        return new Workspace(fields);
    }

    public String id() {
        return id;
    }

    /** The name as it was typed, or empty text if Qelos gave none. */
    public String name() {
        return text("name").orElse("");
    }

    /** The current user's roles in this workspace. {@code admin} here is not the tenant role of that name. */
    public List<String> roles() {
        return roles;
    }

    /** Whether the current user has this role in this workspace. */
    public boolean hasRole(String role) {
        return roles.contains(role);
    }

    /** The labels. Qelos leaves them out of the workspace list, so there only the token's workspace has them. */
    public List<String> labels() {
        return texts("labels");
    }
}
