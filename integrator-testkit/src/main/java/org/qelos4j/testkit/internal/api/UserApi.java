package org.qelos4j.testkit.internal.api;

import static org.qelos4j.testkit.internal.api.UserFields.given;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Tenant;

/** Users, as an admin manages them. The configuration {@code auth-configuration} says what a username and metadata are. */
record UserApi(Tenant tenant) {
    /** What is shown unless {@code select} names other fields. The email address is not among them. */
    private static final String USUAL_FIELDS = "username,phone,fullName,firstName,lastName,birthDate,roles,"
            + "profileImage,socialLogins,emailVerified,lastLogin,metadata";

    void addTo(Router router) {
        router.add("GET", "/api/users", this::list);
        router.add("POST", "/api/users", this::create);
        router.add("GET", "/api/users/stats", request -> {
            request.requireAdminCredential();
            return Reply.ok(Json.object(
                    "users",
                    tenant.accounts().size(),
                    "workspaces",
                    tenant.workspaces().size()));
        });
        router.add("GET", "/api/users/*", request -> {
            request.requireAdminCredential();
            Account account = Request.found(tenant.account(request.variable(0)), "user");
            return Reply.ok(shown(account, USUAL_FIELDS).set("internalMetadata", account.internalMetadata.deepCopy()));
        });
        router.add("PUT", "/api/users/*", this::update);
        router.add("DELETE", "/api/users/*", this::remove);
    }

    /** A query that Qelos cannot run gives an empty list. */
    private Reply list(Request request) {
        request.requireAdminCredential();
        List<String> ids = items(request.parameter("_id"));
        List<String> roles = items(request.parameter("roles"));
        String fields = request.parameter("select").isEmpty() ? USUAL_FIELDS : request.parameter("select");
        Pattern username;
        try {
            username = Pattern.compile(normal(request.parameter("username")), Pattern.CASE_INSENSITIVE);
        } catch (PatternSyntaxException e) {
            return Reply.ok(List.of());
        }
        if (!ids.stream().allMatch(UserFields::isId)) {
            return Reply.ok(List.of());
        }
        return Reply.ok(tenant.accounts().stream()
                .filter(account -> username.matcher(account.username).find())
                .filter(account -> ids.isEmpty() || ids.contains(account.id))
                .filter(account -> roles.isEmpty() || !Collections.disjoint(roles, account.roles))
                .map(account -> shown(account, fields))
                .toList());
    }

    private Reply create(Request request) {
        request.requireAdminCredential();
        JsonNode body = request.body();
        String username = request.requiredText("username");
        String email = request.text("email");
        if (usernameKind().equals("email")) {
            username = normal(username);
            email = username;
        }
        if (email != null && !email.isEmpty() && !email.contains("@")) {
            throw new Refusal(400, "'" + email + "' is no email address");
        }
        if (UserFields.isTaken(tenant, username)) {
            throw new Refusal(400, "There is already a user named " + username);
        }
        String password =
                given(body, "password").orElseGet(() -> UUID.randomUUID().toString());
        Account account = tenant.addAccount(username, password, roles(body));
        UserFields.changeProfile(account, body);
        account.birthDate = request.text("birthDate");
        account.phone = given(body, "phone").orElse(null);
        account.email = email == null || email.isEmpty() ? account.email : email;
        account.emailVerified = body.path("emailVerified").asBoolean();
        account.socialLogins = Json.texts(body.path("socialLogins"));
        account.lastLogin =
                Json.parseTime(body.path("lastLogin").path("created").asText());
        changeMetadata(account, body);
        ObjectNode reply = shown(account, "username,firstName,lastName,birthDate,roles");
        reply.setAll(Json.object("name", account.fullName, "internalMetadata", body.get("internalMetadata")));
        tenant.emit(OwnEvents.of("auth", "users", "user-created", account.id, Json.object("user", reply)));
        return Reply.ok(reply);
    }

    /** Ignores {@code email}, {@code phone}, {@code emailVerified} and {@code socialLogins}, and echoes the rest. */
    private Reply update(Request request) {
        request.requireAdminCredential();
        JsonNode body = request.body();
        UserFields.requireId(request.variable(0), 500);
        Account account = tenant.account(request.variable(0));
        if (account != null) {
            given(body, "username").ifPresent(username -> rename(account, username));
            UserFields.changeProfile(account, body);
            account.roles = body.hasNonNull("roles") ? roles(body) : account.roles;
            changeMetadata(account, body);
        } else if (Stream.of("username", "roles", "password").anyMatch(body::hasNonNull)) {
            throw new Refusal(500, "There is no such user");
        }
        JsonNode name = body.has("fullName") ? body.get("fullName") : body.get("name");
        ObjectNode reply = Json.object("_id", request.variable(0), "name", name, "fullName", name);
        reply.setAll(Json.pick(
                body, "username", "firstName", "lastName", "birthDate", "profileImage", "roles", "internalMetadata"));
        tenant.emit(OwnEvents.userUpdated(reply));
        return Reply.ok(reply);
    }

    private void rename(Account account, String username) {
        boolean isEmail = usernameKind().equals("email");
        Account holder = UserFields.named(tenant, username);
        if ((holder != null && !holder.equals(account)) || (isEmail && !username.contains("@"))) {
            throw new Refusal(500, "That username is taken, or is no email address");
        }
        tenant.rename(account, username);
        account.email = isEmail ? username : account.email;
        account.phone = usernameKind().equals("phone") ? username : account.phone;
    }

    /** Succeeds for a user who does not exist. */
    private Reply remove(Request request) {
        request.requireAdminCredential();
        UserFields.requireId(request.variable(0), 400);
        Account account = tenant.account(request.variable(0));
        if (account != null) {
            tenant.remove(account);
        }
        tenant.emit(OwnEvents.userRemoved(request.variable(0)));
        return Reply.ok(Json.object("_id", request.variable(0), "tenant", tenant.id));
    }

    private void changeMetadata(Account account, JsonNode body) {
        ObjectNode declared = body.hasNonNull("metadata") ? declared(body.path("metadata")) : null;
        account.metadata = declared == null ? account.metadata : declared;
        if (body.get("internalMetadata") instanceof ObjectNode internal) {
            account.internalMetadata.setAll(internal);
        }
    }

    /** Keeps the additional user fields that have the declared type, and nothing if a required one is missing. */
    private @Nullable ObjectNode declared(JsonNode metadata) {
        ObjectNode kept = Json.object();
        for (JsonNode field : settings().path("additionalUserFields")) {
            String key = field.path("key").asText();
            if (metadata.path(key)
                    .getNodeType()
                    .name()
                    .equalsIgnoreCase(field.path("valueType").asText())) {
                kept.set(key, metadata.get(key));
            } else if (field.hasNonNull("defaultValue")) {
                kept.set(key, field.get("defaultValue"));
            } else if (field.path("required").asBoolean()) {
                return null;
            }
        }
        return kept;
    }

    private JsonNode settings() {
        return Objects.requireNonNullElseGet(tenant.configurations.get("auth-configuration"), Json::object);
    }

    private String usernameKind() {
        return settings().path("treatUsernameAs").asText("email");
    }

    private ObjectNode shown(Account account, String fields) {
        return Json.pick(UserFields.stored(tenant, account), ("_id," + fields).split("[, ]+", -1));
    }

    private static List<String> roles(JsonNode body) {
        List<String> roles = Json.texts(body.path("roles"));
        return roles.isEmpty() ? List.of("user") : roles;
    }

    private static List<String> items(String list) {
        return list.isEmpty() ? List.of() : List.of(list.strip().split("\\s*,\\s*", -1));
    }

    private static String normal(String username) {
        return username.toLowerCase(Locale.ROOT).strip().replace(' ', '+');
    }
}
