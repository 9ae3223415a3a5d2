package org.qelos4j.internal.sdk.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.Operation;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.Invite;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.Invites;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosNotFoundException;

/** Invites to workspaces. */
public final class DefaultInvites implements Invites {
    private static final String PATH = "/api/invites";

    private final SdkClient client;

    public DefaultInvites(SdkClient client) {
        this.client = client;
    }

    @Override
    public List<Workspace> received() {
        Call call = Calls.get(PATH);
        return client.blocking(deadline -> {
            requireEmail(new WorkspaceAccess(client, deadline));
            return Calls.many(call, client.json(call, deadline), Workspace::fromMap);
        });
    }

    @Override
    public void accept(String workspaceId) {
        withAccess(access -> {
            String id = Ids.checked("workspace", workspaceId);
            // Qelos would list a member twice. Declining only uses up the invite.
            boolean isMember = access.own().stream().anyMatch(own -> own.id().equals(id));
            response(access, id, isMember ? "decline" : "accept");
        });
    }

    @Override
    public void decline(String workspaceId) {
        withAccess(access -> response(access, Ids.checked("workspace", workspaceId), "decline"));
    }

    private static void response(WorkspaceAccess access, String workspaceId, String kind) {
        requireEmail(access);
        access.send(Calls.withJson("POST", PATH, Map.of("workspace", workspaceId, "kind", kind)));
    }

    /** Without an email address in the token, Qelos fails to list invites, and can accept someone else's. */
    private static void requireEmail(WorkspaceAccess access) {
        if (access.user().email().filter(email -> !email.isEmpty()).isEmpty()) {
            throw new QelosArgumentException("Qelos finds invites by the email address in the credential, and this one"
                    + " has none, as after a sign-up made straight at Qelos. Sign in again");
        }
    }

    @Override
    public List<Invite> sent(String workspaceId) {
        return client.blocking(deadline -> invites(new WorkspaceAccess(client, deadline), workspaceId).stream()
                .map(Invite::fromMap)
                .toList());
    }

    @Override
    public void send(String workspaceId, String email, String... roles) {
        Map<String, @Nullable Object> invite =
                WorkspaceFields.invite(Map.of("email", email, "roles", Arrays.asList(roles)));
        withAccess(access -> {
            List<Map<String, @Nullable Object>> invites = invites(access, workspaceId);
            if (access.members(workspaceId).stream().anyMatch(member -> hasEmail(member, email))) {
                throw new QelosArgumentException("That address is a member's already, and Qelos would list them twice."
                        + " To change their roles, call setMemberRoles");
            }
            invites.removeIf(old -> hasEmail(old, email));
            invites.add(invite);
            replace(access, workspaceId, invites);
        });
    }

    @Override
    public void revoke(String workspaceId, String email) {
        withAccess(access -> {
            List<Map<String, @Nullable Object>> invites = invites(access, workspaceId);
            if (!invites.removeIf(invite -> hasEmail(invite, email))) {
                throw new QelosNotFoundException("The workspace has no invite to that address");
            }
            replace(access, workspaceId, invites);
        });
    }

    private static boolean hasEmail(Map<String, @Nullable Object> entry, String email) {
        return entry.get("email") instanceof String own && own.strip().equalsIgnoreCase(email.strip());
    }

    private static List<Map<String, @Nullable Object>> invites(WorkspaceAccess access, String workspaceId) {
        return new ArrayList<>(Json.objects(access.readManaged(workspaceId).get("invites")));
    }

    private static void replace(WorkspaceAccess access, String workspaceId, List<?> invites) {
        access.send(Calls.withJson("PUT", DefaultWorkspaces.path(workspaceId), Map.of("invites", invites)));
    }

    private void withAccess(Consumer<WorkspaceAccess> work) {
        client.blocking(Operation.of(deadline -> work.accept(new WorkspaceAccess(client, deadline))));
    }
}
