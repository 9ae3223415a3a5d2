package org.qelos4j.internal.client;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;
import org.qelos4j.model.Workspace;

/** Reads the JSON from Qelos that both identity lookups and the SDK need. */
public final class UpstreamJson {
    /** Stands for an error that Qelos gave no words for. */
    public static final String NO_REASON = "INVALID";

    private UpstreamJson() {}

    /**
     * The user in a response to {@code /api/me}, with the name of their workspace as it was typed.
     *
     * @param encodedName false where Qelos sends that name unencoded: for an API token, and under impersonation
     * @throws IllegalArgumentException if the response is not a user
     */
    public static QelosUser user(@Nullable Object reply, boolean encodedName) {
        Map<String, @Nullable Object> user = new LinkedHashMap<>(Json.object(reply));
        Map<String, @Nullable Object> claim = new LinkedHashMap<>(Json.object(user.get("workspace")));
        if (encodedName && claim.get("name") instanceof String name) {
            claim.put("name", Percent.decode(name));
            user.put("workspace", claim);
        }
        // Qelos joins the two names in JavaScript, which spells out a missing one.
        String first = user.get("firstName") instanceof String given ? given : null;
        String last = user.get("lastName") instanceof String given ? given : null;
        if ((first == null || last == null)
                && (Objects.toString(first, "undefined") + " " + Objects.toString(last, "undefined"))
                        .equals(user.get("fullName"))) {
            user.put("fullName", fullName(first, last));
            user.replace("name", user.get("fullName"));
        }
        return QelosUser.fromMap(user);
    }

    /**
     * A workspace with {@code roles} taken from this user's entry among its members.
     *
     * @throws IllegalArgumentException if the response is not a workspace
     */
    public static Workspace workspace(@Nullable Object reply, String userId) {
        Map<String, @Nullable Object> workspace = new LinkedHashMap<>(Json.object(reply));
        Object roles = List.of();
        for (Map<String, @Nullable Object> member : Json.objects(workspace.get("members"))) {
            if (userId.equals(member.get("user")) && member.get("roles") instanceof List<?> own) {
                roles = own;
            }
        }
        workspace.put("roles", roles);
        return Workspace.fromMap(workspace);
    }

    /** The pair in a response to a sign-in, sign-up or refresh. */
    public static Optional<TokenPair> tokens(@Nullable Object reply) {
        Map<String, @Nullable Object> payload = Json.object(Json.object(reply).get("payload"));
        return payload.get("token") instanceof String access && payload.get("refreshToken") instanceof String refresh
                ? Optional.of(TokenPair.of(access, refresh))
                : Optional.empty();
    }

    /** The {@code errors} of a response, by field. Qelos gives each as text, a code or a message. */
    public static Map<String, String> fieldErrors(@Nullable Object reply) {
        Map<String, String> errors = new LinkedHashMap<>();
        Json.object(Json.object(reply).get("errors")).forEach((field, error) -> {
            Map<String, @Nullable Object> detail = Json.object(error);
            Object text = error instanceof String ? error : detail.getOrDefault("code", detail.get("message"));
            errors.put(field.isEmpty() ? "general" : field, text instanceof String known ? known : NO_REASON);
        });
        return errors;
    }

    public static String fullName(@Nullable String first, @Nullable String last) {
        return Stream.of(first, last)
                .filter(name -> name != null && !name.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
