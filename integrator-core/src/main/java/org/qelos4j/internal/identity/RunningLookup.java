package org.qelos4j.internal.identity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.UpstreamJson;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/** Joins the responses to one lookup's two calls, for the user and for their workspaces, into a verdict. */
final class RunningLookup {
    final long mark;
    final CompletableFuture<Verdict> result = new CompletableFuture<>();
    final List<String> cookies = new CopyOnWriteArrayList<>();

    private final Credential.Kind kind;
    private final boolean firstWorkspace;
    private @Nullable QelosUser user;
    private @Nullable List<?> list;
    private @Nullable Outage outage;
    private boolean rejected;
    private int pending = 2;

    RunningLookup(long mark, Credential.Kind kind, boolean firstWorkspace) {
        this.mark = mark;
        this.kind = kind;
        this.firstWorkspace = firstWorkspace;
    }

    /**
     * Returns whether the lookup is over. After a failure it still waits for the workspaces, whose response may rotate
     * the cookie.
     */
    synchronized boolean userCame(@Nullable UpstreamResponse<byte[]> response, @Nullable Throwable failure) {
        if (response == null) {
            outage = failure == null ? Outage.TIMED_OUT : Outage.of(failure);
        } else if (response.isRefusal()) {
            rejected = true;
            pending = 1;
        } else {
            user = response.status() == 200 ? userIn(response.body()) : null;
            outage = user == null ? Outage.of(response) : null;
        }
        return --pending == 0;
    }

    synchronized boolean listCame(@Nullable UpstreamResponse<byte[]> response) {
        if (response != null && response.status() == 200 && Json.parse(response.body()) instanceof List<?> items) {
            boolean allWorkspaces =
                    items.stream().allMatch(item -> Json.object(item).get("_id") instanceof String id && !id.isEmpty());
            list = allWorkspaces ? items : null;
        }
        return --pending == 0;
    }

    synchronized @Nullable Outage outage() {
        return outage;
    }

    synchronized boolean isWhole() {
        return user != null && list != null;
    }

    synchronized Verdict soFar() {
        Verdict verdict;
        if (rejected) {
            verdict = Verdict.rejected("Qelos refused the " + kind + " credential");
        } else if (user == null) {
            verdict = Verdict.unavailable((outage == null ? Outage.TIMED_OUT : outage).cause());
        } else {
            verdict = new Verdict(identity(user), "", List.of(), false);
        }
        return verdict.withCookies(cookies);
    }

    private @Nullable QelosUser userIn(byte[] body) {
        try {
            return UpstreamJson.user(Json.parse(body), kind != Credential.Kind.API_KEY);
        } catch (IllegalArgumentException notAUser) {
            return null;
        }
    }

    private QelosIdentity identity(QelosUser known) {
        Map<String, @Nullable Object> claim = Json.object(known.toMap().get("workspace"));
        String claimedId = known.tokenWorkspaceId().orElse("");
        if (list == null) {
            return QelosIdentity.authenticated(known, claimedId.isEmpty() ? null : Workspace.fromMap(claim), List.of());
        }
        Workspace active = null;
        List<Workspace> workspaces = new ArrayList<>();
        for (Object item : list) {
            Workspace workspace = UpstreamJson.workspace(item, known.id());
            if (workspace.id().equals(claimedId)) {
                // The list is newer than the token, but only the token has the labels.
                Map<String, @Nullable Object> merged = new LinkedHashMap<>(claim);
                merged.putAll(workspace.toMap());
                workspace = Workspace.fromMap(merged);
                active = workspace;
            }
            workspaces.add(workspace);
        }
        if (active == null && firstWorkspace && !workspaces.isEmpty()) {
            active = workspaces.get(0);
        }
        return QelosIdentity.authenticated(known, active, workspaces);
    }
}
