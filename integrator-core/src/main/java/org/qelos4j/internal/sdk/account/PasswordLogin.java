package org.qelos4j.internal.sdk.account;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A username and password, and the workspace to sign in to. */
public record PasswordLogin(
        String username, String password, @Nullable String workspaceId) {
    public PasswordLogin {
        Objects.requireNonNull(username, "username");
        Objects.requireNonNull(password, "password");
    }

    @Override
    public String toString() {
        return "PasswordLogin[redacted]";
    }
}
