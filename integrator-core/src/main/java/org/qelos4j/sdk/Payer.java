package org.qelos4j.sdk;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who pays: the user whom the SDK acts as, or a workspace of theirs. Immutable. */
public final class Payer {
    private static final Payer CALLER = new Payer(null);

    private final @Nullable String workspaceId;

    private Payer(@Nullable String workspaceId) {
        this.workspaceId = workspaceId;
    }

    /** The user whom the SDK acts as. With an API token, that is the token's owner. */
    public static Payer caller() {
        return CALLER;
    }

    /** A workspace. Each call checks that the caller is a member, even if they are a tenant admin. */
    public static Payer workspace(String id) {
        return new Payer(Objects.requireNonNull(id, "id"));
    }

    /** The workspace's id, or empty for the caller. */
    public Optional<String> workspaceId() {
        return Optional.ofNullable(workspaceId);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Payer that && Objects.equals(workspaceId, that.workspaceId);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(workspaceId);
    }

    @Override
    public String toString() {
        return workspaceId == null ? "Payer[caller]" : "Payer[workspace=" + workspaceId + "]";
    }
}
