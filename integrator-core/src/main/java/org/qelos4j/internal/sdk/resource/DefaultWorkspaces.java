package org.qelos4j.internal.sdk.resource;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.ActingUser;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.Operation;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.Member;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosValidationException;
import org.qelos4j.sdk.Workspaces;

/** The user's workspaces. */
public final class DefaultWorkspaces implements Workspaces {
    public static final String PATH = "/api/workspaces";

    private final SdkClient client;

    public DefaultWorkspaces(SdkClient client) {
        this.client = client;
    }

    static String path(String id) {
        return PATH + "/" + Ids.checked("workspace", id);
    }

    static String memberPath(String id, String userId) {
        return path(id) + "/members/" + Ids.checked("user", userId);
    }

    @Override
    public List<Workspace> list() {
        return withAccess(WorkspaceAccess::own);
    }

    @Override
    public Workspace activate(String id) {
        return client.blocking(deadline -> {
            ActingUser acting = new ActingUser(client, deadline);
            if (!client.isGuest(deadline) && !acting.hasOwnSession()) {
                throw new QelosArgumentException("Only a user's own cookie session can switch its workspace. A token's"
                        + " workspace is fixed when it is issued: pass the workspace to signInForTokens, or make an API"
                        + " token for it");
            }
            WorkspaceAccess access = new WorkspaceAccess(client, deadline);
            // Qelos would let a tenant admin into any workspace, and leaves their entry out of its reply.
            List<?> own = WorkspaceAccess.entries(access.read(id), access.userId());
            if (own.isEmpty()) {
                throw new QelosNotFoundException("The user is no member of that workspace. A tenant admin works in"
                        + " someone else's through admin().actingAs");
            }
            Call call = Call.of("POST", path(id) + "/activate");
            Map<String, @Nullable Object> workspace = new LinkedHashMap<>(access.send(call));
            workspace.put("members", own);
            return Calls.one(call, workspace, access::model);
        });
    }

    @Override
    public Optional<Workspace> find(String id) {
        return Calls.ifFound(
                () -> withAccess(access -> Calls.one(Calls.get(path(id)), access.read(id), access::model)));
    }

    @Override
    public Workspace create(String name) {
        return create(Map.of("name", name));
    }

    @Override
    public Workspace create(Map<String, ?> fields) {
        return withAccess(access -> {
            Map<String, @Nullable Object> body = WorkspaceFields.toCreate(fields, access);
            Calls.ifFound(() -> access.send(Calls.get(DefaultConfigurations.path("workspace-configuration"))))
                    .ifPresent(found -> WorkspaceFields.requireUsable(
                            Json.object(found.get("metadata")), body.containsKey("labels")));
            return write(access, Calls.withJson("POST", PATH, body), body, Map.of());
        });
    }

    @Override
    public Workspace update(String id, Map<String, ?> changes) {
        return withAccess(access -> {
            Map<String, @Nullable Object> current = access.readManaged(id);
            Map<String, @Nullable Object> body = WorkspaceFields.toUpdate(changes, current, access);
            return write(access, Calls.withJson("PUT", path(id), body), body, current);
        });
    }

    /** The reply to an update lacks some of what stayed the same, such as a tenant admin's own roles. */
    private static Workspace write(
            WorkspaceAccess access, Call call, Map<String, @Nullable Object> body, Map<String, ?> before) {
        Map<String, @Nullable Object> workspace = new LinkedHashMap<>(before);
        workspace.putAll(access.send(call));
        Fields.requireStored(call, body, workspace);
        return Calls.one(call, workspace, access::model);
    }

    @Override
    public void remove(String id) {
        withAccess(access -> {
            access.requireManaged(id);
            try {
                return access.send(Call.of("DELETE", path(id)));
            } catch (QelosValidationException active) {
                throw new QelosValidationException(
                        active.status(),
                        "Qelos does not remove the workspace that the credential is active in. Activate another one"
                                + " first, or use a tenant admin's SDK. " + active.getMessage(),
                        active.fieldErrors());
            }
        });
    }

    @Override
    public List<Member> members(String id) {
        return withAccess(access -> {
            access.requireManaged(id);
            return Calls.many(Calls.get(path(id) + "/members"), access.members(id), Member::fromMap);
        });
    }

    @Override
    public void setMemberRoles(String id, String userId, List<String> roles) {
        Map<String, ?> body = Map.of("roles", Fields.texts("A member's roles", roles));
        withAccess(access -> {
            access.requireManaged(id);
            return access.send(Calls.withJson("PUT", memberPath(id, userId), body));
        });
    }

    @Override
    public void removeMember(String id, String userId) {
        client.blocking(Operation.of(
                deadline -> new MemberRemoval(new WorkspaceAccess(client, deadline), Ids.checked("workspace", id))
                        .remove(Ids.checked("user", userId))));
    }

    private <R> R withAccess(Function<WorkspaceAccess, R> work) {
        return client.blocking(deadline -> work.apply(new WorkspaceAccess(client, deadline)));
    }
}
