package org.qelos4j.sdk;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whom an admin writes an entity for. */
public final class Owner {
    private final @Nullable String user;
    private final @Nullable String workspace;

    private Owner(@Nullable String user, @Nullable String workspace) {
        this.user = user;
        this.workspace = workspace;
    }

    /** An id that is null is the caller's own on a new entity, and stays as it is on an old one. */
    public static Owner of(@Nullable String userId, @Nullable String workspaceId) {
        return new Owner(userId, workspaceId);
    }

    public Optional<String> user() {
        return Optional.ofNullable(user);
    }

    public Optional<String> workspace() {
        return Optional.ofNullable(workspace);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Owner that
                && Objects.equals(user, that.user)
                && Objects.equals(workspace, that.workspace);
    }

    @Override
    public int hashCode() {
        return Objects.hash(user, workspace);
    }

    @Override
    public String toString() {
        return "Owner[user=" + user + ", workspace=" + workspace + "]";
    }
}
