package org.qelos4j.internal.sdk;

import java.util.List;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.Workspaces;

/** The user's workspaces. */
final class DefaultWorkspaces implements Workspaces {
    private static final String PATH = "/api/workspaces";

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

    private Workspace workspace(Call call) {
        return caller.blocking(deadline -> {
            String userId = new Actor(caller, deadline).userId();
            return Calls.one(call, caller.json(call, deadline), reply -> Replies.workspace(reply, userId));
        });
    }
}
