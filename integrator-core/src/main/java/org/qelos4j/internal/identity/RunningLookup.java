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

/** Joins the responses to one lookup's calls, for the user and for their workspaces, into a verdict. */
final class RunningLookup {
    final long mark;
    final CompletableFuture<Verdict> result = new CompletableFuture<>();
    final List<String> cookies = new CopyOnWriteArrayList<>();

    /** Whether it renews an answer that is within the grace, in which case nobody may be waiting for it. */
    final boolean renews;
    /** The entry whose user stands, so that only the workspaces are asked for. */
    final IdentityCache.@Nullable Entry profileFrom;

    private final Credential.Kind kind;
    private final boolean firstWorkspace;
    private @Nullable QelosUser user;
    private @Nullable List<?> list;
    private @Nullable Outage outage;
    private boolean rejected;
    private int pending;

    RunningLookup(
            long mark,
            Credential.Kind kind,
            boolean firstWorkspace,
            boolean renews,
            IdentityCache.@Nullable Entry profileFrom) {
        this.mark = mark;
        this.renews = renews;
        this.profileFrom = profileFrom;
        this.user = profileFrom == null
                ? null
                : profileFrom.verdict().identity().user().orElseThrow();
        this.pending = profileFrom == null ? 2 : 1;
        this.kind = kind;
        this.firstWorkspace = firstWorkspace;
    }

    /**
     * Returns whether the lookup is over. After a failure it still waits for the workspaces, whose response may rotate
     * the cookie.
     */
    synchronized boolean userCame(@Nullable UpstreamResponse<byte[]> response, @Nullable Throwable failure) {
        if (response == null) {
            outage = outageOf(null, failure);
        } else if (response.isRefusal()) {
            rejected = true;
            pending = 1;
        } else {
            user = response.status() == 200 ? userIn(response.body()) : null;
            outage = user == null ? Outage.of(response) : outage;
        }
        return --pending == 0;
    }

    synchronized boolean listCame(@Nullable UpstreamResponse<byte[]> response, @Nullable Throwable failure) {
        if (response != null && response.status() == 200 && Json.parse(response.body()) instanceof List<?> items) {
            boolean allWorkspaces =
                    items.stream().allMatch(item -> Json.object(item).get("_id") instanceof String id && !id.isEmpty());
            list = allWorkspaces ? items : null;
        }
        if (profileFrom != null && response != null && response.isRefusal()) {
            rejected = true;
        } else if (renews && list == null && outage == null) {
            outage = outageOf(response, failure);
        }
        return --pending == 0;
    }

    private static Outage outageOf(@Nullable UpstreamResponse<byte[]> response, @Nullable Throwable failure) {
        return response != null ? Outage.of(response) : failure != null ? Outage.of(failure) : Outage.TIMED_OUT;
    }

    synchronized @Nullable Outage outage() {
        return rejected ? null : outage;
    }

    synchronized boolean isWhole() {
        return user != null && list != null;
    }

    synchronized Verdict soFar() {
        Verdict verdict;
        if (rejected) {
            verdict = Verdict.rejected("Qelos refused the " + kind + " credential");
        } else if (user == null || (renews && list == null)) {
            // Within the grace the last list is better than none, and the token's own claim confirms nothing.
            verdict = Verdict.unavailable((outage == null ? Outage.TIMED_OUT : outage).cause());
        } else {
            verdict = Verdict.accepted(identity(user));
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
