package org.qelos4j.internal.sdk.resource;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.ActingUser;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.client.UpstreamJson;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosNotFoundException;

/**
 * One operation's way to workspaces, with the rights of the user it acts as. Qelos lets an admin who acts as another
 * user keep the admin's own, so those rights are checked here.
 */
final class WorkspaceAccess {
    private final SdkClient client;
    private final Deadline deadline;
    private final boolean impersonating;
    private @Nullable QelosUser user;
    private @Nullable String userId;

    WorkspaceAccess(SdkClient client, Deadline deadline) {
        this.client = client;
        this.deadline = deadline;
        this.impersonating = client.credentials().credential(deadline).containsKey(ActingUser.AS_USER);
    }

    /** The user as the credential has them. */
    QelosUser user() {
        if (user == null) {
            Call call = Calls.get("/api/me");
            user = Calls.one(call, client.json(call, deadline), QelosUser::fromMap);
        }
        return user;
    }

    String userId() {
        if (userId == null) {
            userId = user != null ? user.id() : new ActingUser(client, deadline).userId();
        }
        return userId;
    }

    boolean isTenantAdmin() {
        return user().hasRole("admin");
    }

    /** Whether Qelos takes the calls for a tenant admin's. */
    boolean isPrivileged() {
        return impersonating || isTenantAdmin();
    }

    Map<String, @Nullable Object> send(Call call) {
        return Calls.one(call, client.json(call, deadline), Json::object);
    }

    /** The user's workspaces, in the order in which Qelos searches them. */
    List<Workspace> own() {
        Call call = Calls.get(DefaultWorkspaces.PATH);
        return Calls.many(call, client.json(call, deadline), this::model);
    }

    List<Map<String, @Nullable Object>> members(String id) {
        Call call = Calls.get(DefaultWorkspaces.path(id) + "/members");
        return Calls.many(call, client.json(call, deadline), Json::object);
    }

    /** A workspace as this user sees it. Only those who manage it see its invites and the other members. */
    Map<String, @Nullable Object> read(String id) {
        Map<String, @Nullable Object> workspace = send(Calls.get(DefaultWorkspaces.path(id)));
        if (!impersonating || model(workspace).hasRole("admin") || isTenantAdmin()) {
            return workspace;
        }
        List<Map<String, @Nullable Object>> own = entries(workspace, userId());
        if (own.isEmpty()) {
            throw new QelosNotFoundException("The user whom this SDK acts as is in no such workspace");
        }
        Map<String, @Nullable Object> seen = new LinkedHashMap<>(workspace);
        seen.remove("invites");
        seen.put("members", own);
        return seen;
    }

    /** A workspace with all its members and invites, which is how Qelos shows it to those who manage it. */
    Map<String, @Nullable Object> readManaged(String id) {
        Map<String, @Nullable Object> workspace = read(id);
        if (workspace.get("invites") == null) {
            throw new QelosAccessException(403, "Only the workspace's admins and tenant admins may do this", Map.of());
        }
        return workspace;
    }

    /** Checks the user's rights only under impersonation, since otherwise Qelos does. */
    void requireManaged(String id) {
        if (impersonating) {
            readManaged(id);
        }
    }

    /** Qelos can list a user twice, and then goes by the first entry. */
    Workspace model(Map<String, @Nullable Object> workspace) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>(workspace);
        Set<@Nullable Object> seen = new HashSet<>();
        fields.computeIfPresent(
                "members",
                (name, members) -> Json.objects(members).stream()
                        .filter(member -> seen.add(member.get("user")))
                        .toList());
        return UpstreamJson.workspace(fields, userId());
    }

    static List<Map<String, @Nullable Object>> entries(Map<String, @Nullable Object> workspace, String userId) {
        return Json.objects(workspace.get("members")).stream()
                .filter(member -> userId.equals(member.get("user")))
                .toList();
    }
}
