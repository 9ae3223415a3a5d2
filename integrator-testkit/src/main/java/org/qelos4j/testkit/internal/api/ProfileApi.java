package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.http.Urls;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Tenant;

/** The caller's own profile. */
record ProfileApi(Tenant tenant) {
    void addTo(Router router) {
        router.addUnlocked("GET", "/api/me", request -> Reply.ok(profile(request.user())));
        router.add("POST", "/api/me", this::update);
    }

    private ObjectNode profile(Caller caller) {
        ObjectNode claims = caller.claims();
        String name = Account.join(Json.text(claims, "firstName"), Json.text(claims, "lastName"));
        ObjectNode profile =
                Json.object("_id", caller.account().id, "tenant", tenant.id, "name", name, "fullName", name);
        profile.setAll(Json.pick(claims, "username", "email", "firstName", "lastName", "roles", "workspace"));
        if (caller.via() != Caller.Via.IMPERSONATION) {
            profile.putObject("metadata");
        }
        boolean fromToken = caller.via() == Caller.Via.SESSION || caller.via() == Caller.Via.BEARER;
        if (fromToken && profile.get("workspace") instanceof ObjectNode workspace) {
            workspace.put("name", Urls.encode(workspace.path("name").asText()));
        }
        return profile;
    }

    /** Tokens that are already out keep the old names. */
    private Reply update(Request request) {
        Caller caller = request.user();
        Account account = caller.account();
        String first = request.text("firstName");
        String last = request.text("lastName");
        account.name(first == null ? account.firstName : first, last == null ? account.lastName : last);
        account.password = Objects.requireNonNullElse(request.text("password"), account.password);
        ObjectNode claims = caller.claims().deepCopy().setAll(Json.object("firstName", first, "lastName", last));
        return Reply.ok(profile(new Caller(account, claims, caller.via())));
    }
}
