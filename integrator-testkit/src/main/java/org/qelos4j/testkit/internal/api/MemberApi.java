package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Invite;
import org.qelos4j.testkit.internal.store.Member;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** The members of workspaces, and the invites that make them. */
record MemberApi(Tenant tenant) {
    void addTo(Router router) {
        router.add(
                "GET",
                "/api/workspaces/*/members",
                request -> Reply.ok(WorkspaceApi.visible(tenant, request).members.values().stream()
                        .map(MemberApi::detail)
                        .toList()));
        router.add("POST", "/api/workspaces/*/members", request -> {
            request.requireAdmin();
            tenant.join(
                    Request.found(tenant.account(request.text("userId")), "user"),
                    WorkspaceApi.visible(tenant, request),
                    Json.texts(request.body().path("roles")));
            return Reply.ok(Json.object("message", "Added"));
        });
        router.add("PUT", "/api/workspaces/*/members/*", this::changeRoles);
        router.add("DELETE", "/api/workspaces/*/members/*", this::remove);
        router.add("GET", "/api/invites", this::listInvites);
        router.add("POST", "/api/invites", this::answerInvite);
    }

    private Reply changeRoles(Request request) {
        Workspace workspace = WorkspaceApi.managed(tenant, request);
        Member member = Request.found(workspace.members.get(request.variable(1)), "member");
        if (!request.body().path("roles").isArray()) {
            throw new Refusal(400, "'roles' takes a list");
        }
        tenant.join(member.account(), workspace, Json.texts(request.body().path("roles")));
        return Reply.ok(Json.object("message", "The member's roles were changed"));
    }

    private Reply remove(Request request) {
        Workspace workspace = WorkspaceApi.managed(tenant, request);
        tenant.leave(
                Request.found(workspace.members.get(request.variable(1)), "member")
                        .account(),
                workspace);
        return Reply.ok(Json.object("message", "The member has left"));
    }

    private Reply listInvites(Request request) {
        Account account = request.user().account();
        return Reply.ok(tenant.workspaces().stream()
                .filter(workspace -> workspace.invites.stream().anyMatch(invite -> invite.isFor(account)))
                .map(workspace -> Json.object("_id", workspace.id, "name", workspace.name(), "logo", workspace.logo))
                .toList());
    }

    private Reply answerInvite(Request request) {
        Account account = request.user().account();
        String kind = request.requiredText("kind");
        if (!kind.equals("accept") && !kind.equals("decline")) {
            throw new Refusal(400, "'kind' is accept or decline");
        }
        Workspace workspace = Request.found(tenant.workspace(request.requiredText("workspace")), "invite");
        Invite invite = Request.found(
                workspace.invites.stream()
                        .filter(one -> one.isFor(account))
                        .findFirst()
                        .orElse(null),
                "invite");
        workspace.invites =
                workspace.invites.stream().filter(one -> !one.isFor(account)).toList();
        if (kind.equals("accept")) {
            tenant.join(account, workspace, invite.roles());
        }
        return Reply.ok(Json.object("success", true));
    }

    private static ObjectNode detail(Member member) {
        Account account = member.account();
        return member.toJson()
                .setAll(Json.object(
                        "email",
                        account.email,
                        "fullName",
                        account.displayName(),
                        "firstName",
                        account.firstName,
                        "lastName",
                        account.lastName));
    }
}
