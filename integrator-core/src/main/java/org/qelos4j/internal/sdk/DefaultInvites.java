package org.qelos4j.internal.sdk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.Invite;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.Invites;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosNotFoundException;

/** Invites to workspaces. */
final class DefaultInvites implements Invites {
    private static final String PATH = "/api/invites";

    private final Caller caller;

    DefaultInvites(Caller caller) {
        this.caller = caller;
    }

    @Override
    public List<Workspace> received() {
        return caller.many(Calls.get(PATH), Workspace::fromMap);
    }

    @Override
    public void accept(String workspaceId) {
        answer(workspaceId, "accept");
    }

    @Override
    public void decline(String workspaceId) {
        answer(workspaceId, "decline");
    }

    private void answer(String workspaceId, String kind) {
        caller.perform(Calls.withJson("POST", PATH, Map.of("workspace", workspaceId, "kind", kind)));
    }

    @Override
    public List<Invite> sent(String workspaceId) {
        Call call = Calls.get(DefaultWorkspaces.path(workspaceId));
        Object invites = caller.one(call, Json::object).get("invites");
        if (invites == null) {
            // Taking this for an empty list would make the next write erase the others.
            throw new QelosAccessException(403, "Qelos does not show this user the workspace's invites", Map.of());
        }
        return Calls.many(call, invites, Invite::fromMap);
    }

    @Override
    public void send(String workspaceId, String email, String... roles) {
        if (email.isBlank()) {
            throw new QelosArgumentException("The email of an invite is empty");
        }
        List<Invite> invites = new ArrayList<>(sent(workspaceId));
        invites.removeIf(invite -> isFor(invite, email));
        invites.add(Invite.fromMap(
                roles.length == 0 ? Map.of("email", email) : Map.of("email", email, "roles", List.of(roles))));
        replace(workspaceId, invites);
    }

    @Override
    public void revoke(String workspaceId, String email) {
        List<Invite> invites = new ArrayList<>(sent(workspaceId));
        if (!invites.removeIf(invite -> isFor(invite, email))) {
            throw new QelosNotFoundException("The workspace has no invite to that address");
        }
        replace(workspaceId, invites);
    }

    private static boolean isFor(Invite invite, String email) {
        return invite.email().filter(email::equalsIgnoreCase).isPresent();
    }

    private void replace(String workspaceId, List<Invite> invites) {
        caller.perform(Calls.withJson("PUT", DefaultWorkspaces.path(workspaceId), Map.of("invites", invites)));
    }
}
