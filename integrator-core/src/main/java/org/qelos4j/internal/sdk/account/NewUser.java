package org.qelos4j.internal.sdk.account;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.model.QelosUser;
import org.qelos4j.sdk.QelosArgumentException;

/** The fields of a user whom an admin makes, checked against what Qelos keeps of them. */
final class NewUser {
    private static final Set<String> TEXTS = Set.of(
            "username", "email", "phone", "name", "fullName", "firstName", "lastName", "birthDate", "profileImage");
    private static final Set<String> LISTS = Set.of("roles", "socialLogins");

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Refuses a field that Qelos would drop, or turn into another type. A null is left out. */
    NewUser(Map<String, ?> given) {
        Profiles.asJson(given).forEach((field, value) -> {
            if (value != null) {
                fields.put(field, field.equals("password") ? Profiles.password(value) : checked(field, value));
            }
        });
        fields.remove("email", "");
        if (text("username").isEmpty()) {
            throw new QelosArgumentException("The username is empty");
        }
    }

    private static Object checked(String field, Object value) {
        String type;
        boolean fits;
        if (TEXTS.contains(field) || field.equals("_id") || field.equals("created")) {
            type = "text";
            fits = value instanceof String;
        } else if (LISTS.contains(field)) {
            type = "a list of texts";
            fits = value instanceof List<?> items && items.stream().allMatch(String.class::isInstance);
        } else if (field.equals("emailVerified")) {
            type = "true or false";
            fits = value instanceof Boolean;
        } else if (List.of("metadata", "internalMetadata", "lastLogin").contains(field)) {
            type = "an object";
            fits = value instanceof Map;
        } else {
            throw new QelosArgumentException("A Qelos user has no field " + field + ". Put it in internalMetadata");
        }
        if (!fits) {
            throw new QelosArgumentException("The user's " + field + " has to be " + type);
        }
        return value;
    }

    Map<String, Object> fields() {
        return fields;
    }

    /** The settings are those of {@code auth-configuration}, and are read only if they matter. */
    void checkAgainst(Supplier<Map<String, @Nullable Object>> lookup) {
        String username = text("username");
        boolean otherEmail = fields.containsKey("email") && !text("email").equalsIgnoreCase(username);
        Map<String, @Nullable Object> metadata = Json.object(fields.get("metadata"));
        boolean changesAsEmail = username.contains("@") && (otherEmail || username.contains(" "));
        if (!changesAsEmail && metadata.isEmpty()) {
            return;
        }
        Map<String, @Nullable Object> settings = lookup.get();
        if (changesAsEmail && "email".equals(settings.getOrDefault("treatUsernameAs", "email"))) {
            throw new QelosArgumentException("In this tenant the username is the email address."
                    + " Give one address, with no space in it, and no other email");
        }
        List<Map<String, @Nullable Object>> declared = Json.objects(settings.get("additionalUserFields"));
        metadata.forEach((key, value) -> {
            String type = value instanceof String
                    ? "string"
                    : value instanceof Number ? "number" : value instanceof Boolean ? "boolean" : "object";
            if (declared.stream()
                    .noneMatch(field -> key.equals(field.get("key")) && type.equals(field.get("valueType")))) {
                throw new QelosArgumentException("Qelos would drop metadata." + key + ". Declare it as a " + type
                        + " in additionalUserFields of auth-configuration, or put it in internalMetadata");
            }
        });
        for (Map<String, @Nullable Object> field : declared) {
            if (!metadata.isEmpty()
                    && Boolean.TRUE.equals(field.get("required"))
                    && field.get("defaultValue") == null
                    && !metadata.containsKey(field.get("key"))) {
                throw new QelosArgumentException(
                        "Qelos would drop the metadata, which lacks the required " + field.get("key"));
            }
        }
    }

    /** What Qelos stored in place of what was sent, such as {@code email is a@example.com}. */
    List<String> differencesIn(QelosUser stored) {
        Stream<String> own = fields.keySet().stream()
                .filter(field -> !isKept(field, stored.field(field).orElse(null)))
                .map(field -> field + " is " + stored.field(field).orElse("missing"));
        Stream<String> metadata = Json.object(fields.get("metadata")).keySet().stream()
                .filter(key -> !stored.metadata().containsKey(key))
                .map(key -> "metadata." + key + " is missing");
        return Stream.concat(own, metadata).toList();
    }

    private boolean isKept(String field, @Nullable Object stored) {
        Object sent = fields.get(field);
        return switch (field) {
            case "username", "email" ->
                text(field).equalsIgnoreCase(String.valueOf(stored).strip());
            case "roles", "socialLogins" -> List.of().equals(sent) || Objects.equals(sent, stored);
            case "phone", "fullName", "firstName", "lastName", "birthDate", "profileImage", "emailVerified" ->
                "".equals(sent) || Objects.equals(sent, stored);
            default -> true;
        };
    }

    private String text(String field) {
        return Objects.toString(fields.get(field), "").strip();
    }
}
