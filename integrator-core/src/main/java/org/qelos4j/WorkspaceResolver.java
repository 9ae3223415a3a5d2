package org.qelos4j;

import java.util.List;
import java.util.Optional;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/** Picks a request's active workspace in place of the token's, for example by subdomain or header. */
@FunctionalInterface
public interface WorkspaceResolver {
    /**
     * Runs for every signed-in request, on that request's thread. That may be an event loop, so it must not block. If
     * it throws, the request fails.
     *
     * @return one of {@code workspaces}; empty, or any other workspace, leaves none active. To keep the token's, look
     *     for {@link QelosUser#tokenWorkspaceId()} in the list.
     */
    Optional<Workspace> resolve(QelosRequest request, QelosUser user, List<Workspace> workspaces);
}
