package org.qelos4j.testkit.internal.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A user. */
public final class Account {
    public final String id;
    public final String username;
    public final Instant created;
    /** By id, which is the order of their creation. */
    public final Map<String, Workspace> workspaces = new TreeMap<>();

    public String password;
    public List<String> roles;
    public @Nullable String email;
    public @Nullable String firstName;
    public @Nullable String lastName;
    /** Qelos stores this apart from the two names, for users who signed up or changed their profile. */
    public @Nullable String fullName;

    public @Nullable String lastWorkspaceId;
    public Instant lastLogin;

    Account(String id, String username, String password, List<String> roles, Instant created) {
        this.id = id;
        this.username = username;
        this.password = password;
        this.roles = roles;
        this.created = created;
        this.lastLogin = created;
        this.email = username.contains("@") ? username : null;
    }

    public void name(@Nullable String first, @Nullable String last) {
        firstName = first;
        lastName = last;
        fullName = displayName();
    }

    public @Nullable String displayName() {
        return join(firstName, lastName);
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
