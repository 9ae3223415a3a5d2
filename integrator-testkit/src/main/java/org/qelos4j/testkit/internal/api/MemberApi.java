package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Crash;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Member;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** The members of workspaces, and the invites that make them. */
record MemberApi(Tenant tenant) {
    void addTo(Router router) {
        router.add("GET", "/api/workspaces/*/members", this::list);
        router.add("POST", "/api/workspaces/*/members", this::add);
        router.add("PUT", "/api/workspaces/*/members/*", this::changeRoles);
        router.add("DELETE", "/api/workspaces/*/members/*", this::remove);
        router.add("GET", "/api/invites", this::listInvites);
        router.add("POST", "/api/invites", this::answerInvite);
    }

    /** Lists users, not entries: each once, oldest first, and none that was deleted. */
    private Reply list(Request request) {
        Workspace workspace = WorkspaceApi.managed(tenant, request);
        return Reply.ok(tenant.accounts().stream()
                .filter(account -> account.workspace(workspace.id) != null)
                .map(account -> detail(account, Objects.requireNonNull(workspace.member(account.id))))
                .toList());
    }

    private Reply add(Request request) {
        WorkspaceApi.requirePrivilege(request);
        Workspace workspace = WorkspaceApi.visible(tenant, request);
        List<String> roles = roles(request);
        Account account = Request.found(tenant.account(WorkspaceBody.id(request.requiredText("userId"))), "user");
        if (workspace.member(account.id) != null) {
            throw new Refusal(400, "That user has joined before");
        }
        tenant.join(account, workspace, roles);
        return Reply.ok(Json.object("message", "Added"));
    }

    private Reply changeRoles(Request request) {
        Workspace workspace = WorkspaceApi.managed(tenant, request);
        List<String> roles = roles(request);
        tenant.changeRoles(workspace, Request.found(workspace.member(request.variable(1)), "member"), roles);
        return Reply.ok(Json.object("message", "The member's roles were changed"));
    }

    /** As in Qelos, the user leaves the oldest workspace that has them, whichever the path names. */
    private Reply remove(Request request) {
        WorkspaceApi.managed(tenant, request);
        String userId = WorkspaceBody.id(request.variable(1));
        for (Workspace workspace : tenant.workspaces()) {
            List<Member> members = new ArrayList<>(workspace.members());
            if (members.remove(workspace.member(userId))) {
                tenant.replaceMembers(workspace, members);
                return Reply.ok(Json.object("message", "The member has left"));
            }
        }
        throw new Refusal(404, "There is no such member");
    }

    private Reply listInvites(Request request) {
        String email = Json.text(request.user().claims(), "email");
        if (email == null) {
            throw new Crash("auth", "invites were listed with a credential that has no email address");
        }
        return Reply.ok(tenant.workspaces().stream()
                .filter(workspace -> workspace.invites.stream().anyMatch(invite -> invite.isFor(email)))
                .map(workspace -> Json.object("_id", workspace.id, "name", workspace.name(), "logo", workspace.logo))
                .toList());
    }

    private Reply answerInvite(Request request) {
        Caller caller = request.user();
        String id = request.requiredText("workspace");
        String kind = request.body().path("kind").asText("decline");
        if (!kind.equals("accept") && !kind.equals("decline")) {
            throw new Refusal(400, "'kind' is accept or decline");
        }
        String email = Json.text(caller.claims(), "email");
        Workspace workspace = tenant.workspace(WorkspaceBody.id(id));
        if (workspace == null || workspace.invites.stream().noneMatch(invite -> invite.isFor(email))) {
            throw new Refusal(404, "There is no such invite");
        }
        workspace.invites = workspace.invites.stream()
                .filter(invite -> !invite.isFor(email))
                .toList();
        if (kind.equals("accept")) {
            // Qelos reads neither the invite's roles nor whether the user is a member.
            tenant.addMember(
                    workspace,
                    new Member(tenant.newId(), caller.account().id, List.of("member", "user"), tenant.clock.instant()));
        }
        return Reply.ok(Json.object("success", true));
    }

    private static List<String> roles(Request request) {
        if (!request.body().path("roles").isArray()) {
            throw new Refusal(400, "'roles' takes a list");
        }
        return WorkspaceBody.names(request.body().path("roles"));
    }

    private static ObjectNode detail(Account account, Member member) {
        return member.toJson()
                .setAll(Json.object(
                        "email",
                        account.email,
                        "fullName",
                        account.fullName,
                        "firstName",
                        account.firstName,
                        "lastName",
                        account.lastName));
    }
}
