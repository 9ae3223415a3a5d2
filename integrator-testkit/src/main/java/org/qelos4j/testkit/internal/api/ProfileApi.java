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

    ObjectNode profile(Caller caller) {
        Account account = caller.account();
        ObjectNode profile = Json.object("_id", account.id, "tenant", tenant.id);
        profile.setAll(Json.pick(
                caller.claims(),
                "username",
                "email",
                "phone",
                "firstName",
                "lastName",
                "fullName",
                "profileImage",
                "roles",
                "workspace"));
        synchronized (tenant) {
            if (caller.via() == Caller.Via.IMPERSONATION) {
                profile.remove("phone");
                profile.setAll(Json.object("fullName", account.displayName(), "metadata", account.metadata));
            } else {
                profile.set("metadata", Objects.requireNonNullElseGet(account.metadata, Json::object));
                profile.setAll(Objects.requireNonNullElseGet(account.savedProfile, Json::object));
            }
        }
        if (!profile.has("fullName")) {
            String joined = Account.join(Json.text(profile, "firstName"), Json.text(profile, "lastName"));
            profile.put("fullName", Objects.requireNonNullElse(joined, ""));
        }
        profile.set("name", profile.get("fullName"));
        boolean fromToken = caller.via() == Caller.Via.SESSION || caller.via() == Caller.Via.BEARER;
        if (fromToken && profile.get("workspace") instanceof ObjectNode workspace) {
            workspace.put("name", Urls.encode(workspace.path("name").asText()));
        }
        return profile;
    }

    /** Changes the admin who impersonates. A username is echoed but not stored, and other fields are ignored. */
    private Reply update(Request request) {
        Caller caller = request.user().owner();
        Account account = caller.account();
        UserFields.changeProfile(account, request.body());
        account.savedProfile = Json.pick(
                UserFields.stored(tenant, account), "firstName", "lastName", "fullName", "birthDate", "profileImage");
        if (request.body().has("profileImage")) {
            account.savedProfile.put("profileImage", account.profileImage);
        }
        return Reply.ok(profile(caller).setAll(Json.pick(request.body(), "username")));
    }
}
