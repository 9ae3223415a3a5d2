package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Tenant;

/** Users, as an admin manages them. */
record UserApi(Tenant tenant) {
    void addTo(Router router) {
        router.add("GET", "/api/users", this::list);
        router.add("POST", "/api/users", this::create);
        router.add("DELETE", "/api/users/*", request -> {
            request.requireAdmin();
            tenant.remove(Request.found(tenant.account(request.variable(0)), "user"));
            return Reply.ok(Json.object("_id", request.variable(0)));
        });
    }

    private Reply list(Request request) {
        request.requireAdmin();
        try {
            Pattern username = Pattern.compile(request.parameter("username"), Pattern.CASE_INSENSITIVE);
            return Reply.ok(tenant.accounts().stream()
                    .filter(account -> username.matcher(account.username).find())
                    .map(UserApi::listed)
                    .toList());
        } catch (PatternSyntaxException e) {
            throw new Refusal(500, "'username' is not a regular expression");
        }
    }

    private Reply create(Request request) {
        request.requireAdmin();
        String username = request.requiredText("username");
        if (tenant.accountNamed(username) != null) {
            throw new Refusal(400, "There is already a user named " + username);
        }
        List<String> roles = Json.texts(request.body().path("roles"));
        String password = Objects.requireNonNullElseGet(
                request.text("password"), () -> UUID.randomUUID().toString());
        Account account = tenant.addAccount(username, password, roles.isEmpty() ? List.of("user") : roles);
        account.firstName = request.text("firstName");
        account.lastName = request.text("lastName");
        account.fullName = request.text("fullName");
        if (request.text("email") != null) {
            account.email = request.text("email");
        }
        return Reply.ok(Json.pick(listed(account), "_id", "username", "firstName", "lastName", "roles"));
    }

    static ObjectNode listed(Account account) {
        return Json.object(
                "_id",
                account.id,
                "username",
                account.username,
                "fullName",
                account.fullName,
                "firstName",
                account.firstName,
                "lastName",
                account.lastName,
                "roles",
                account.roles,
                "socialLogins",
                List.of(),
                "emailVerified",
                false,
                "lastLogin",
                Json.object("created", account.lastLogin));
    }
}
