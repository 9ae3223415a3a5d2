package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Names;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.model.QelosUser;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosSdk;

/** Finds the user that a dump means by a username or id, and creates those that Qelos lacks. */
final class Users {
    private static final List<String> FIELDS = List.of(
            "username", "email", "phone", "fullName", "firstName", "lastName", "birthDate", "profileImage", "roles");
    private static final SecureRandom RANDOM = new SecureRandom();

    private final QelosSdk sdk;
    private final Path file;

    /** Qelos's ids, by username and by themselves. */
    private final Map<String, String> ids = new HashMap<>();

    /** The dump's users, by username and by id. */
    private final Map<String, ObjectNode> dumped = new LinkedHashMap<>();

    private final Map<String, ObjectNode> missing = new LinkedHashMap<>();

    Users(QelosSdk sdk, Path file) {
        this.sdk = sdk;
        this.file = file;
        for (ObjectNode user : Json.readObjectsIfPresent(file)) {
            if (Json.text(user, "username") != null) {
                dumped.put(username(user), user);
                dumped.putIfAbsent(Names.user(username(user)), user);
                dumped.put(user.path("_id").asText(username(user)), user);
            }
        }
        for (QelosUser user : sdk.admin().users()) {
            ids.put(user.id(), user.id());
            user.username().ifPresent(name -> {
                ids.put(name, user.id());
                ids.putIfAbsent(Names.user(name), user.id());
            });
        }
    }

    /** Plans for this user to exist, and returns false if nothing says who they are. */
    boolean need(String reference) {
        if (find(reference).isPresent()) {
            return true;
        }
        ObjectNode user = inDump(reference);
        if (user != null) {
            missing.put(username(user), user);
        }
        return user != null;
    }

    void needAll() {
        dumped.keySet().forEach(this::need);
    }

    int missing() {
        return missing.size();
    }

    void createMissing(Optional<String> sharedPassword) {
        missing.forEach((username, user) -> {
            String password = sharedPassword.orElseGet(Users::randomPassword);
            Map<String, Object> fields = Json.map(Json.pick(user, FIELDS).put("password", password));
            try {
                ids.put(
                        username,
                        Patience.call(() -> sdk.admin().createUser(fields)).id());
            } catch (QelosException e) {
                // Without the cause, since a refusal can quote the password.
                throw new GoalFailure(file + ": cannot create the user \"" + username + "\". "
                        + String.valueOf(e.getMessage()).replace(password, "[redacted]"));
            }
        });
    }

    String id(String reference) {
        return find(reference).orElse(reference);
    }

    private Optional<String> find(String reference) {
        ObjectNode user = inDump(reference);
        String name = user == null ? reference : username(user);
        return Optional.ofNullable(ids.get(name))
                .or(() -> Optional.ofNullable(ids.get(Names.user(name))))
                // A user whose username has changed since the dump still has their id.
                .or(() -> Optional.ofNullable(user)
                        .map(one -> ids.get(one.path("_id").asText())));
    }

    private @Nullable ObjectNode inDump(String reference) {
        return dumped.getOrDefault(reference, dumped.get(Names.user(reference)));
    }

    private static String username(ObjectNode user) {
        return user.path("username").asText();
    }

    private static String randomPassword() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
