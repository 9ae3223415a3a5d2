package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What is known about an API token. It never holds the token itself. */
public final class ApiToken extends QelosModel {
    private final String id;

    private ApiToken(Map<String, ?> fields) {
        super(fields);
        this.id = requiredText("_id");
    }

    /**
     * Makes one from its JSON fields, leaving out the token's digest.
     *
     * @throws IllegalArgumentException if there is no {@code _id}
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static ApiToken fromMap(Map<String, ?> fields) {
        Map<String, ?> safe = new LinkedHashMap<>(fields);
        safe.remove("token");
        return new ApiToken(safe);
    }

    public String id() {
        return id;
    }

    public String nickname() {
        return text("nickname").orElse("");
    }

    public Optional<Instant> expiresAt() {
        return text("expiresAt").map(Instant::parse);
    }

    public Optional<Instant> lastUsedAt() {
        return text("lastUsedAt").map(Instant::parse);
    }

    /** The id of the workspace that the token acts in. */
    public Optional<String> workspaceId() {
        return object("workspace").get("_id") instanceof String workspace ? Optional.of(workspace) : text("workspace");
    }
}
