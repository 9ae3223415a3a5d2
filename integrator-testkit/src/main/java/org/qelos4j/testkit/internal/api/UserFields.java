package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Tenant;

/** How Qelos stores a user, for the endpoints that read or change one. */
final class UserFields {
    private UserFields() {}

    static @Nullable Account named(Tenant tenant, String username) {
        return tenant.accounts().stream()
                .filter(account -> account.username.equals(username))
                .findAny()
                .orElse(null);
    }

    static boolean isTaken(Tenant tenant, String username) {
        return tenant.accountNamed(username) != null || named(tenant, username) != null;
    }

    static boolean isId(String text) {
        return text.matches("\\p{XDigit}{24}");
    }

    static void requireId(String text, int status) {
        if (!isId(text)) {
            throw new Refusal(status, "An id is 24 hex digits");
        }
    }

    /** Everything but the secrets. */
    static ObjectNode stored(Tenant tenant, Account account) {
        ObjectNode user = Json.object("_id", account.id, "tenant", tenant.id, "created", account.created);
        user.setAll(Json.object("username", account.username, "email", account.email, "phone", account.phone));
        user.setAll(Json.object(
                "fullName", account.fullName, "firstName", account.firstName, "lastName", account.lastName));
        user.setAll(Json.object("birthDate", account.birthDate, "profileImage", account.profileImage));
        user.setAll(Json.object("roles", account.roles, "metadata", account.metadata));
        user.setAll(Json.object("socialLogins", account.socialLogins, "emailVerified", account.emailVerified));
        if (account.lastLogin != null) {
            user.set("lastLogin", Json.object("created", account.lastLogin));
        }
        return user;
    }

    /** An empty value changes nothing, except that it removes the image. */
    static void changeProfile(Account account, JsonNode body) {
        given(body, "password").ifPresent(password -> account.password = password);
        given(body, "firstName").ifPresent(name -> account.firstName = name);
        given(body, "lastName").ifPresent(name -> account.lastName = name);
        given(body, "fullName").or(() -> given(body, "name")).ifPresent(name -> account.fullName = name);
        given(body, "birthDate").ifPresent(date -> account.birthDate = garbled(date));
        if (body.path("profileImage").isTextual()) {
            account.profileImage = given(body, "profileImage").orElse(null);
        }
    }

    /** A number or boolean becomes text. */
    static Optional<String> given(JsonNode body, String field) {
        return Optional.of(body.path(field).asText("")).filter(text -> !text.isEmpty());
    }

    /** Qelos counts the month from 0, and writes the day of the week in place of the day. */
    private static String garbled(String date) {
        Instant time = Json.parseTime(date);
        if (time == null) {
            return "NaN-NaN-NaN";
        }
        OffsetDateTime day = time.atOffset(ZoneOffset.UTC);
        return String.format(
                Locale.ROOT,
                "%d-%02d-%02d",
                day.getYear(),
                day.getMonthValue() - 1,
                day.getDayOfWeek().getValue() % 7);
    }
}
