package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.auth.Claims;
import org.qelos4j.testkit.internal.auth.SessionCookie;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Invite;
import org.qelos4j.testkit.internal.store.Member;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** Workspaces. */
record WorkspaceApi(Tenant tenant, SessionCookie cookie) {
    void addTo(Router router) {
        router.add("GET", "/api/workspaces", this::listOwn);
        router.add("POST", "/api/workspaces", this::create);
        router.add("GET", "/api/workspaces/all", this::listAll);
        router.add("GET", "/api/workspaces/*", request -> {
            Workspace workspace = visible(tenant, request);
            return Reply.ok(detail(workspace).set("invites", invites(workspace)));
        });
        router.add("PUT", "/api/workspaces/*", this::update);
        router.add("DELETE", "/api/workspaces/*", this::remove);
        router.add("POST", "/api/workspaces/*/activate", this::activate);
    }

    static Workspace visible(Tenant tenant, Request request) {
        Caller caller = request.user();
        String id = request.variable(0);
        Workspace workspace =
                caller.isAdmin() ? tenant.workspace(id) : caller.account().workspace(id);
        if (workspace == null) {
            throw new Refusal(404, "There is no such workspace").with("from", "get-workspace");
        }
        return workspace;
    }

    static Workspace managed(Tenant tenant, Request request) {
        Workspace workspace = visible(tenant, request);
        if (!request.fromAdmin() && !workspace.rolesOf(request.user().account()).contains("admin")) {
            throw new Refusal(403, "This call is for the workspace's admins");
        }
        return workspace;
    }

    private Reply listOwn(Request request) {
        Account account = request.user().account();
        return Reply.ok(account.workspaces.values().stream()
                .map(workspace -> Json.object(
                        "_id",
                        workspace.id,
                        "name",
                        workspace.name(),
                        "logo",
                        workspace.logo,
                        "tenant",
                        tenant.id,
                        "members",
                        someMembers(account, workspace),
                        "isPrivilegedUser",
                        workspace.rolesOf(account).contains("admin")))
                .toList());
    }

    /** The list shows only some members, and the caller's entry need not be the first. */
    private static List<ObjectNode> someMembers(Account account, Workspace workspace) {
        Member first = workspace.members.values().iterator().next();
        return Stream.of(first, Objects.requireNonNull(workspace.members.get(account.id)))
                .distinct()
                .map(Member::toJson)
                .toList();
    }

    private Reply listAll(Request request) {
        request.requireAdmin();
        return Reply.ok(tenant.workspaces().stream()
                .map(workspace -> Json.object(
                        "_id",
                        workspace.id,
                        "name",
                        workspace.name(),
                        "logo",
                        workspace.logo,
                        "tenant",
                        tenant.id,
                        "labels",
                        workspace.labels))
                .toList());
    }

    private Reply create(Request request) {
        Map<Account, List<String>> members = new LinkedHashMap<>();
        if (request.user().isAdmin()) {
            for (JsonNode member : request.body().path("members")) {
                members.put(
                        Request.found(tenant.account(Json.text(member, "user")), "user"),
                        Json.texts(member.path("roles")));
            }
        }
        if (members.isEmpty()) {
            members.put(request.user().account(), List.of("admin", "user"));
        }
        List<Invite> invites = readInvites(request);
        Workspace workspace = tenant.addWorkspace(request.requiredText("name"));
        workspace.invites = invites;
        workspace.labels = Json.texts(request.body().path("labels"));
        workspace.logo = request.text("logo");
        members.forEach((account, roles) -> tenant.join(account, workspace, roles));
        return Reply.ok(detail(workspace)
                .setAll(Json.object(
                        "tenant", tenant.id, "invites", invites(workspace), "created", workspace.created, "__v", 0)));
    }

    private Reply update(Request request) {
        Workspace workspace = managed(tenant, request);
        if (request.body().has("invites")) {
            workspace.invites = readInvites(request);
        }
        String name = request.text("name");
        if (name != null && !name.isEmpty()) {
            tenant.rename(workspace, name);
        }
        if (request.body().has("logo")) {
            workspace.logo = request.text("logo");
        }
        if (request.fromAdmin() && request.body().has("labels")) {
            workspace.labels = Json.texts(request.body().path("labels"));
        }
        return Reply.ok(detail(workspace));
    }

    private Reply remove(Request request) {
        Workspace workspace = managed(tenant, request);
        Reply reply = Reply.ok(detail(workspace));
        tenant.remove(workspace);
        return reply;
    }

    private Reply activate(Request request) {
        Workspace workspace = visible(tenant, request);
        Caller caller = request.user();
        if (caller.via() != Caller.Via.SESSION) {
            throw new Refusal(500, "Only a session can switch its workspace");
        }
        caller.account().lastWorkspaceId = workspace.id;
        ObjectNode claims = Claims.of(caller.account(), workspace);
        claims.remove("username");
        cookie.issue(request.exchange(), claims);
        return Reply.ok(detail(workspace));
    }

    private List<Invite> readInvites(Request request) {
        List<Invite> invites = new ArrayList<>();
        for (JsonNode invite : request.body().path("invites")) {
            String email = Json.text(invite, "email");
            if (email == null) {
                throw new Refusal(400, "An invite needs an email");
            }
            List<String> roles = Json.texts(invite.path("roles"));
            invites.add(new Invite(
                    tenant.newId(), email, roles.isEmpty() ? List.of("member") : roles, tenant.clock.instant()));
        }
        return invites;
    }

    private static JsonNode invites(Workspace workspace) {
        return Json.tree(workspace.invites.stream().map(Invite::toJson).toList());
    }

    private static ObjectNode detail(Workspace workspace) {
        return Json.object(
                "_id",
                workspace.id,
                "name",
                workspace.name(),
                "logo",
                workspace.logo,
                "labels",
                workspace.labels,
                "members",
                workspace.members.values().stream().map(Member::toJson).toList());
    }
}
