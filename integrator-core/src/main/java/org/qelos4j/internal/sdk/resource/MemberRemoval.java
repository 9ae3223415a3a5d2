package org.qelos4j.internal.sdk.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosNotFoundException;

/**
 * Takes a user out of one workspace. Qelos's own call takes them out of the first that has them, whichever is named,
 * so it is sent only when that is known to be the right one.
 */
record MemberRemoval(WorkspaceAccess access, String workspaceId) {
    void remove(String userId) {
        Map<String, @Nullable Object> workspace = access.readManaged(workspaceId);
        List<Map<String, @Nullable Object>> entries = WorkspaceAccess.entries(workspace, userId);
        if (entries.isEmpty()) {
            throw new QelosNotFoundException("The workspace has no such member");
        }
        if (access.isPrivileged()) {
            List<Map<String, @Nullable Object>> others = new ArrayList<>(Json.objects(workspace.get("members")));
            others.removeAll(entries);
            keepOnly(others);
        } else if (userId.equals(access.userId()) && entries.size() == 1 && isCallersFirst()) {
            delete(userId);
        } else {
            throw new QelosArgumentException("Qelos would take this user out of the first workspace that has them,"
                    + " which may be another one. Remove them with a tenant admin's SDK, directly or through"
                    + " admin().actingAs(the workspace's admin)");
        }
    }

    private boolean isCallersFirst() {
        return access.own().stream().limit(1).anyMatch(first -> first.id().equals(workspaceId));
    }

    private void keepOnly(List<Map<String, @Nullable Object>> members) {
        if (!members.isEmpty()) {
            replace(members);
            return;
        }
        // Qelos refuses an empty list. An id that is in no other workspace can take the last place, and be removed.
        String nobody = UUID.randomUUID().toString().replace("-", "").substring(0, 24);
        replace(List.of(Map.of("user", nobody)));
        delete(nobody);
    }

    private void replace(List<?> members) {
        Map<String, @Nullable Object> changes = Fields.copy(Map.of("members", members));
        Call call = Calls.withJson("PUT", DefaultWorkspaces.path(workspaceId), changes);
        Fields.requireStored(call, changes, access.send(call));
    }

    private void delete(String userId) {
        access.send(Call.of("DELETE", DefaultWorkspaces.memberPath(workspaceId, userId)));
    }
}
