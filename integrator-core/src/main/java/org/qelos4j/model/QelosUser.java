package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A Qelos user. Only the id is always there. */
public final class QelosUser extends QelosModel {
    // Some replies carry the whole user document.
    private static final Set<String> SECRETS = Set.of("password", "salt", "tokens");

    private final String id;
    private final List<String> roles;

    private QelosUser(Map<String, ?> fields) {
        super(fields);
        this.id = requiredText("_id");
        this.roles = texts("roles");
    }

    /**
     * Makes a user from its JSON fields, leaving out any password, salt or token list.
     *
     * @throws IllegalArgumentException if there is no {@code _id}
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static QelosUser fromMap(Map<String, ?> fields) {
        Map<String, ?> safe = new LinkedHashMap<>(fields);
        safe.keySet().removeAll(SECRETS);
        return new QelosUser(safe);
    }

    /** The id, which never changes. */
    public String id() {
        return id;
    }

    /** The sign-in name. Qelos leaves it out once a workspace has been activated, so key nothing on it. */
    public Optional<String> username() {
        return text("username");
    }

    /** The email address. It is empty where Qelos made one up, as {@code ada@null}, for a username that is none. */
    public Optional<String> email() {
        return text("email").filter(address -> !address.endsWith("@null"));
    }

    public Optional<String> firstName() {
        return text("firstName");
    }

    public Optional<String> lastName() {
        return text("lastName");
    }

    public Optional<String> fullName() {
        return text("fullName").or(() -> text("name")).filter(name -> !name.isEmpty());
    }

    /** The roles in the tenant. Those in a workspace are {@link Workspace#roles()}. */
    public List<String> roles() {
        return roles;
    }

    /** Whether the user has this role in the tenant. */
    public boolean hasRole(String role) {
        return roles.contains(role);
    }

    /** The id of the workspace that the user's token names. They may have left it since. */
    public Optional<String> tokenWorkspaceId() {
        return object("workspace").get("_id") instanceof String workspace ? Optional.of(workspace) : Optional.empty();
    }

    /** What the app has stored on the user. */
    public Map<String, @Nullable Object> metadata() {
        return object("metadata");
    }
}
