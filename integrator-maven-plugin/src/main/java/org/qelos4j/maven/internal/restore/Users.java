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
import org.qelos4j.maven.internal.Names;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.stored.Api;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosSdk;

/** Finds the user that a dump means by a username or id, and creates those that Qelos lacks. */
final class Users {
    private static final List<String> FIELDS = List.of(
            "username",
            "email",
            "phone",
            "fullName",
            "firstName",
            "lastName",
            "birthDate",
            "profileImage",
            "roles",
            "emailVerified",
            "socialLogins",
            "metadata");
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Api api;
    private final Path file;

    /** Qelos's ids, by username and by themselves. */
    private final Map<String, String> ids = new HashMap<>();

    /** The dump's users, by username and by id. */
    private final Map<String, ObjectNode> dumped = new LinkedHashMap<>();

    private final Map<String, ObjectNode> missing = new LinkedHashMap<>();

    Users(QelosSdk sdk, Path file, Report report) {
        this.api = new Api(sdk);
        this.file = file;
        for (ObjectNode user : Json.readObjectsIfPresent(file)) {
            if (username(user).isEmpty()) {
                report.warn(file + ": skipping the user " + user.path("_id") + ", who has no username or email");
            } else {
                dumped.put(username(user), user);
                dumped.putIfAbsent(Names.user(username(user)), user);
                dumped.put(user.path("_id").asText(username(user)), user);
            }
        }
        for (ObjectNode user : api.users()) {
            String id = user.path("_id").asText();
            ids.put(id, id);
            if (!username(user).isEmpty()) {
                ids.put(username(user), id);
                ids.putIfAbsent(Names.user(username(user)), id);
            }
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

    /** Returns how many it created. */
    int createMissing(Optional<String> sharedPassword, Tally tally) {
        Map<String, ObjectNode> created = new LinkedHashMap<>();
        missing.forEach((username, user) -> {
            String password = sharedPassword.orElseGet(Users::randomPassword);
            ObjectNode fields = Json.pick(user, FIELDS).put("username", username);
            ObjectNode body = fields.deepCopy().put("password", password);
            tally.attempt(
                    () -> {
                        String id = Patience.call(() -> api.send("POST", "/api/users", body))
                                .path("_id")
                                .asText();
                        ids.put(username, id);
                        created.put(id, fields);
                    },
                    // A refusal can quote the password.
                    e -> tally.problem(file + ": cannot create the user \"" + username + "\". "
                            + String.valueOf(e.getMessage()).replace(password, "[redacted]")));
        });
        if (!created.isEmpty()) {
            tally.attempt(
                    () -> compare(created, tally),
                    e -> tally.problem("cannot check what Qelos stored of the new users. " + e.getMessage()));
        }
        return created.size();
    }

    /** The reply to a creation has only a few of the fields. */
    private void compare(Map<String, ObjectNode> sent, Tally tally) {
        for (ObjectNode stored : api.users()) {
            ObjectNode fields = sent.get(stored.path("_id").asText());
            if (fields == null) {
                continue;
            }
            ObjectNode meant = fields.deepCopy();
            // Letter case does not tell two users apart, and Qelos lowers it.
            for (String name : List.of("username", "email")) {
                if (Names.user(meant.path(name).asText())
                        .equals(Names.user(stored.path(name).asText()))) {
                    meant.remove(name);
                }
            }
            List<String> differences = Differences.ofFields(meant, stored);
            if (!differences.isEmpty()) {
                tally.problem(file + ": Qelos created the user \"" + username(fields) + "\", but "
                        + String.join("; ", differences));
            }
        }
    }

    /** Qelos's id for a user, or a deleted owner's own id. It throws for one who could not be created. */
    String id(String reference) {
        Optional<String> id = find(reference);
        if (id.isEmpty() && inDump(reference) != null) {
            throw new QelosArgumentException("its user \"" + reference + "\" could not be created");
        }
        return id.orElse(reference);
    }

    Optional<String> find(String reference) {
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

    /** An old account may have only an email address, which Qelos then takes as its username. */
    private static String username(ObjectNode user) {
        String username = Json.text(user, "username");
        return username == null ? user.path("email").asText("") : username;
    }

    private static String randomPassword() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
