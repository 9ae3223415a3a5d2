package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;

/** A user. */
public final class Account {
    public final String id;
    public final Instant created;
    /** By id, which is the order of their creation. */
    public final Map<String, Workspace> workspaces = new TreeMap<>();

    public String username;
    public String password;
    public List<String> roles;
    public @Nullable String email;
    public @Nullable String firstName;
    public @Nullable String lastName;
    /** Qelos stores this apart from the two names, for users who signed up or changed their profile. */
    public @Nullable String fullName;

    public @Nullable String phone;
    public @Nullable String birthDate;
    public @Nullable String profileImage;
    public boolean emailVerified;
    public List<String> socialLogins = List.of();
    public @Nullable JsonNode metadata;
    public final ObjectNode internalMetadata = Json.object();
    /** The profile as the user last saved it, which Qelos shows in place of what a token or an admin says. */
    public @Nullable ObjectNode savedProfile;

    public @Nullable String lastWorkspaceId;
    public @Nullable Instant lastLogin;

    Account(String id, String username, String password, List<String> roles, Instant created) {
        this.id = id;
        this.username = username;
        this.password = password;
        this.roles = roles;
        this.created = created;
        this.lastLogin = created;
        this.email = username.contains("@") ? username : username + "@null";
    }

    /** Qelos joins the two names in JavaScript, which spells out a missing one. */
    public String displayName() {
        return fullName != null
                ? fullName
                : Objects.requireNonNullElse(firstName, "undefined") + " "
                        + Objects.requireNonNullElse(lastName, "undefined");
    }

    public static @Nullable String join(@Nullable String first, @Nullable String last) {
        if (first == null || last == null) {
            return first == null ? last : first;
        }
        return first + " " + last;
    }

    /** Returns that workspace if this user is a member of it. */
    public @Nullable Workspace workspace(@Nullable String workspaceId) {
        return workspaceId == null ? null : workspaces.get(workspaceId);
    }

    public @Nullable Workspace activeWorkspace() {
        return workspace(lastWorkspaceId);
    }

    /** Returns the workspace that was last active, or else the oldest. */
    public @Nullable Workspace workspaceAtSignIn() {
        Workspace active = activeWorkspace();
        return active != null
                ? active
                : workspaces.values().stream().findFirst().orElse(null);
    }
}
