package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.auth.Claims;
import org.qelos4j.testkit.internal.auth.SessionCookie;
import org.qelos4j.testkit.internal.http.Crash;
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
        router.add("GET", "/api/workspaces/*", this::read);
        router.add("PUT", "/api/workspaces/*", this::update);
        router.add("DELETE", "/api/workspaces/*", this::remove);
        router.add("POST", "/api/workspaces/*/activate", this::activate);
    }

    /** An admin who acts as another user keeps the privilege here. */
    static boolean isPrivileged(Request request) {
        return request.user().isAdmin() || request.user().via() == Caller.Via.IMPERSONATION;
    }

    static void requirePrivilege(Request request) {
        if (!isPrivileged(request)) {
            request.requireAdmin();
        }
    }

    static Workspace visible(Tenant tenant, Request request) {
        Account account = request.user().account();
        String id = WorkspaceBody.id(request.variable(0));
        Workspace workspace = isPrivileged(request) ? tenant.workspace(id) : account.workspace(id);
        if (workspace == null) {
            throw new Refusal(404, "There is no such workspace").with("from", "get-workspace");
        }
        return workspace;
    }

    static Workspace managed(Tenant tenant, Request request) {
        Workspace workspace = visible(tenant, request);
        if (!manages(request, workspace)) {
            throw new Refusal(403, "This call is for the workspace's admins");
        }
        return workspace;
    }

    private static boolean manages(Request request, Workspace workspace) {
        return isPrivileged(request)
                || workspace.rolesOf(request.user().account()).contains("admin");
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
        return Stream.of(workspace.members().get(0), Objects.requireNonNull(workspace.member(account.id)))
                .distinct()
                .map(Member::toJson)
                .toList();
    }

    private Reply listAll(Request request) {
        requirePrivilege(request);
        // Only the first comma of a selection separates two names. Spaces always do.
        String select = request.parameter("select").strip().replaceFirst(",", " ");
        String[] fields = ("_id " + (select.isEmpty() ? "name logo tenant labels" : select)).split("\\s+", -1);
        return Reply.ok(tenant.workspaces().stream()
                .filter(workspace -> passes(request, "_id", List.of(workspace.id))
                        && passes(request, "labels", workspace.labels)
                        && passes(
                                request,
                                "members.user",
                                workspace.members().stream().map(Member::userId).toList()))
                .map(workspace -> Json.pick(whole(workspace), fields))
                .toList());
    }

    private static boolean passes(Request request, String filter, List<String> values) {
        String wanted = request.parameter(filter);
        return wanted.isEmpty() || !Collections.disjoint(List.of(wanted.split(",", -1)), values);
    }

    private Reply read(Request request) {
        Workspace workspace = visible(tenant, request);
        return Reply.ok(
                manages(request, workspace)
                        ? Json.pick(whole(workspace), "_id", "name", "logo", "labels", "members", "invites")
                        : summary(request, workspace));
    }

    private Reply create(Request request) {
        Caller caller = request.user();
        JsonNode invited = request.body().path("invites");
        if (!invited.isMissingNode()
                && (!invited.isArray() || invited.valueStream().anyMatch(JsonNode::isNull))) {
            throw new Crash("auth", "a new workspace's 'invites' is not a list of invites");
        }
        checkConfiguration(caller, request.body().path("labels"));
        WorkspaceBody body = new WorkspaceBody(tenant, request.body());
        String name = body.given("name");
        if (name == null) {
            throw new Refusal(500, "A workspace needs a name");
        }
        String logo = body.given("logo");
        List<Invite> invites = body.invites();
        List<String> labels = WorkspaceBody.names(request.body().path("labels"));
        List<Member> members = isPrivileged(request) ? body.members() : List.of();

        Workspace workspace = tenant.addWorkspace(name);
        workspace.logo = logo;
        workspace.invites = invites;
        workspace.labels = labels;
        tenant.replaceMembers(workspace, members);
        if (members.isEmpty()) {
            tenant.join(caller.account(), workspace, List.of("admin", "user"));
        }
        tenant.emit(OwnEvents.of(
                "auth", "workspaces", "workspace-created", caller.owner().account().id, whole(workspace)));
        return Reply.ok(whole(workspace));
    }

    /** The tenant can say who makes workspaces, and with which labels. */
    private void checkConfiguration(Caller caller, JsonNode labels) {
        JsonNode settings = tenant.configurations.getOrDefault(
                "workspace-configuration", Json.object("allowNonLabeledWorkspaces", true));
        List<String> creators = Json.texts(settings.path("creationPrivilegedRoles"));
        if (!creators.isEmpty() && !creators.contains("*") && Collections.disjoint(creators, caller.roles())) {
            throw new Refusal(403, "This user has no role that may make workspaces");
        }
        if (!labels.isMissingNode() && !labels.isArray()) {
            throw new Refusal(400, "'labels' takes a list");
        }
        if (settings.path("allowNonLabeledWorkspaces").asBoolean()) {
            return;
        }
        if (labels.isEmpty()) {
            throw new Refusal(400, "This tenant's workspaces need labels");
        }
        if (!settings.path("labels").isArray()) {
            throw new Crash("auth", "the workspace-configuration asks for labels and has no list of them");
        }
        // Qelos compares only how many there are.
        if (settings.path("labels")
                .valueStream()
                .noneMatch(choice -> choice.path("value").size() == labels.size())) {
            throw new Refusal(400, "The tenant offers no such set of labels");
        }
    }

    private Reply update(Request request) {
        Workspace workspace = managed(tenant, request);
        JsonNode sent = request.body();
        boolean hasMembers = isPrivileged(request) && sent.hasNonNull("members");
        boolean hasLabels = isPrivileged(request) && sent.hasNonNull("labels");
        if (hasMembers
                && (!sent.path("members").isArray() || sent.path("members").isEmpty())) {
            throw new Refusal(400, "'members' takes a list of at least one");
        }
        if (hasLabels && !sent.path("labels").isArray()) {
            throw new Refusal(400, "'labels' takes a list");
        }
        WorkspaceBody body = new WorkspaceBody(tenant, sent);
        String name = Objects.requireNonNullElse(body.given("name"), workspace.name());
        String logo = body.given("logo");
        List<Invite> invites = sent.hasNonNull("invites") ? body.invites() : workspace.invites;
        List<String> labels = hasLabels ? WorkspaceBody.names(sent.path("labels")) : workspace.labels;

        if (hasMembers) {
            tenant.replaceMembers(workspace, body.members());
        }
        tenant.rename(workspace, name);
        workspace.logo = logo == null ? workspace.logo : logo;
        workspace.invites = invites;
        workspace.labels = labels;
        ObjectNode reply = summary(request, workspace);
        if (hasMembers) {
            reply.setAll(Json.pick(whole(workspace), "members"));
        }
        if (sent.hasNonNull("invites")) {
            reply.setAll(Json.pick(whole(workspace), "invites"));
        }
        return Reply.ok(reply);
    }

    private Reply remove(Request request) {
        Workspace workspace = managed(tenant, request);
        Caller caller = request.user();
        if (caller.via() != Caller.Via.IMPERSONATION && workspace.id.equals(caller.workspaceId())) {
            throw new Refusal(400, "The workspace of the credential cannot be deleted");
        }
        ObjectNode removed = summary(request, workspace);
        tenant.remove(workspace);
        tenant.emit(OwnEvents.workspaceDeleted(caller.owner().account().id, removed));
        return Reply.ok(removed);
    }

    private Reply activate(Request request) {
        Workspace workspace = visible(tenant, request);
        Caller caller = request.user();
        if (caller.via() == Caller.Via.IMPERSONATION) {
            return Reply.ok(summary(request, workspace));
        }
        if (caller.via() != Caller.Via.SESSION) {
            throw new Refusal(500, "Only a session can switch its workspace");
        }
        caller.account().lastWorkspaceId = workspace.id;
        ObjectNode claims = Claims.of(caller.account(), workspace);
        claims.remove("username");
        if (caller.isAdmin()) {
            claims.withObjectProperty("workspace").putArray("roles").add("admin");
        }
        cookie.issue(request.exchange(), claims);
        return Reply.ok(summary(request, workspace));
    }

    /** A member gets their own entry among the members, and a tenant admin gets none. */
    private static ObjectNode summary(Request request, Workspace workspace) {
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
                isPrivileged(request) ? null : ownEntry(request.user().account(), workspace));
    }

    private static List<ObjectNode> ownEntry(Account account, Workspace workspace) {
        return Stream.ofNullable(workspace.member(account.id))
                .map(Member::toJson)
                .toList();
    }

    private ObjectNode whole(Workspace workspace) {
        return Json.object(
                "_id",
                workspace.id,
                "name",
                workspace.name(),
                "logo",
                workspace.logo,
                "tenant",
                tenant.id,
                "labels",
                workspace.labels,
                "members",
                workspace.members().stream().map(Member::toJson).toList(),
                "invites",
                workspace.invites.stream().map(Invite::toJson).toList(),
                "created",
                workspace.created,
                "__v",
                0);
    }
}
