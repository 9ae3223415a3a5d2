package org.qelos4j.tenant;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A user whose password is known. Every credential comes from a new sign-in. */
public final class Account {
    private final Client guest;
    private final String id;
    private final String username;
    private final String password;

    Account(Client guest, String id, String username, String password) {
        this.guest = guest;
        this.id = id;
        this.username = username;
        this.password = password;
    }

    public String id() {
        return id;
    }

    public String username() {
        return username;
    }

    public String password() {
        return password;
    }

    /** A session as {@code name=value}, in the workspace that Qelos picks, if the user has any. */
    public String sessionCookie() {
        return sessionCookie(null);
    }

    public String sessionCookie(@Nullable String workspace) {
        return signIn("cookie", workspace)
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .split(";", 2)[0];
    }

    /** An object with {@code token} and {@code refreshToken}. */
    public JsonNode tokens(@Nullable String workspace) {
        return signIn("oauth", workspace).body().path("payload");
    }

    public Client client() {
        return client(null);
    }

    public Client client(@Nullable String workspace) {
        return guest.with("Cookie", sessionCookie(workspace));
    }

    private Client.Response signIn(String authType, @Nullable String workspace) {
        Map<String, String> login =
                new HashMap<>(Map.of("username", username, "password", password, "authType", authType));
        if (workspace != null) {
            login.put("workspace", workspace);
        }
        return guest.accepted("POST", "/api/signin", login);
    }

    @Override
    public String toString() {
        return username;
    }
}
