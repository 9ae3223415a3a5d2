package org.qelos4j.internal.sdk.account;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.ActingUser;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.client.UpstreamJson;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.QelosUser;
import org.qelos4j.sdk.QelosArgumentException;

/** Changes a user's own profile, and refuses a change that Qelos would ignore or garble. */
public record Profiles(SdkClient client) {
    private static final Call ME = Calls.get("/api/me");
    private static final List<String> NAMES = List.of("firstName", "lastName", "fullName", "name");

    QelosUser update(Map<String, ?> changes, Deadline deadline) {
        ActingUser acting = new ActingUser(client, deadline);
        QelosUser before = acting.user(ME);
        Map<String, String> body = new LinkedHashMap<>();
        asJson(changes).forEach((field, value) -> {
            if (field.equals("password")) {
                body.put(field, password(value));
            } else if (field.equals("profileImage") && (value == null || value instanceof String)) {
                body.put(field, Objects.toString(value, ""));
            } else if (NAMES.contains(field) && value instanceof String name && !name.isEmpty()) {
                body.put(field, name);
            } else if (!Objects.toString(value, "")
                    .equals(before.field(field).orElse("").toString())) {
                throw unchangeable(field);
            }
        });
        keepFullNameInStep(body, before);
        if (!acting.isImpersonated()) {
            return acting.user(Calls.withJson("POST", "/api/me", body));
        }
        // POST /api/me would change the admin.
        client.send(Calls.withJson("PUT", "/api/users/" + Calls.segment("user id", before.id()), body), deadline);
        return acting.user(ME);
    }

    /** Qelos stores the full name apart. One that the user chose stays. */
    private static void keepFullNameInStep(Map<String, String> body, QelosUser before) {
        String first = before.firstName().orElse(null);
        String last = before.lastName().orElse(null);
        String old = UpstreamJson.fullName(first, last);
        String next = UpstreamJson.fullName(body.getOrDefault("firstName", first), body.getOrDefault("lastName", last));
        if (!next.equals(old)
                && !body.containsKey("name")
                && before.fullName().orElse("").equals(old)) {
            body.putIfAbsent("fullName", next);
        }
    }

    private static QelosArgumentException unchangeable(String field) {
        if (NAMES.contains(field) || field.equals("profileImage")) {
            return new QelosArgumentException("The " + field + " has to be text, and Qelos cannot clear a name");
        }
        return new QelosArgumentException("Qelos would not store this " + field + " in a profile. Change only"
                + " firstName, lastName, fullName, profileImage and password, and keep other data in an entity");
    }

    /** Qelos strips a password at sign-in but not when it is set, so one with space around it would never work. */
    static String password(@Nullable Object typed) {
        String password = typed instanceof String text
                ? text.replaceAll("^[\\s\\p{Z}\\uFEFF]++|(?<![\\s\\p{Z}\\uFEFF])[\\s\\p{Z}\\uFEFF]++\\z", "")
                : "";
        if (password.isEmpty()) {
            throw new QelosArgumentException("The password has to be text that is not blank");
        }
        return password;
    }

    /** The fields as Qelos will see them. */
    static Map<String, @Nullable Object> asJson(Map<String, ?> fields) {
        return Json.object(Json.parse(Mapping.bytes(fields)));
    }
}
