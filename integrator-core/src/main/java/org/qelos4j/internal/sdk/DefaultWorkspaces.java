package org.qelos4j.internal.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.Member;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.Workspaces;

/** The user's workspaces. */
final class DefaultWorkspaces implements Workspaces {
    static final String PATH = "/api/workspaces";

    private final Caller caller;

    DefaultWorkspaces(Caller caller) {
        this.caller = caller;
    }

    static String path(String id) {
        return PATH + "/" + Calls.segment("workspace id", id);
    }

    @Override
    public List<Workspace> list() {
        Call call = Calls.get(PATH);
        return caller.blocking(deadline -> {
            String userId = new Actor(caller, deadline).userId();
            return Calls.many(call, caller.json(call, deadline), reply -> Replies.workspace(reply, userId));
        });
    }

    @Override
    public Workspace activate(String id) {
        Call call = Call.of("POST", path(id) + "/activate");
        Actor actor = caller.blocking(deadline -> new Actor(caller, deadline));
        if (!actor.isAnonymous() && !actor.hasOwnSession()) {
            throw new QelosArgumentException("Only a user's own cookie session can switch its workspace. A token's"
                    + " workspace is fixed when it is issued: pass the workspace to signInForTokens, or make an API"
                    + " token for it");
        }
        return workspace(call);
    }

    @Override
    public Optional<Workspace> find(String id) {
        return Calls.ifFound(() -> workspace(Calls.get(path(id))));
    }

    @Override
    public Workspace create(String name) {
        return create(Map.of("name", name));
    }

    @Override
    public Workspace create(Map<String, ?> fields) {
        return workspace(Calls.withJson("POST", PATH, fields));
    }

    @Override
    public Workspace update(String id, Map<String, ?> changes) {
        return workspace(Calls.withJson("PUT", path(id), changes));
    }

    @Override
    public void remove(String id) {
        caller.perform(Call.of("DELETE", path(id)));
    }

    @Override
    public List<Member> members(String id) {
        return caller.many(Calls.get(path(id) + "/members"), Member::fromMap);
    }

    @Override
    public void setMemberRoles(String id, String userId, List<String> roles) {
        caller.perform(Calls.withJson("PUT", memberPath(id, userId), Map.of("roles", roles)));
    }

    @Override
    public void removeMember(String id, String userId) {
        caller.perform(Call.of("DELETE", memberPath(id, userId)));
    }

    private static String memberPath(String id, String userId) {
        return path(id) + "/members/" + Calls.segment("user id", userId);
    }

    private Workspace workspace(Call call) {
        return caller.blocking(deadline -> {
            String userId = new Actor(caller, deadline).userId();
            return Calls.one(call, caller.json(call, deadline), reply -> Replies.workspace(reply, userId));
        });
    }
}
