package org.qelos4j.internal.access;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.Workspace;
import org.qelos4j.spi.AccessRule;

/** Tenant roles keep their names, and workspace roles are {@code workspace:<role>}. The two never mix. */
public final class Roles {
    private static final String WORKSPACE = "workspace:";

    private Roles() {}

    public static Set<String> of(QelosIdentity identity) {
        Set<String> roles = new LinkedHashSet<>();
        identity.user().ifPresent(user -> roles.addAll(user.roles()));
        roles.removeIf(role -> role.startsWith(WORKSPACE));
        identity.workspace().ifPresent(workspace -> workspace.roles().forEach(role -> roles.add(WORKSPACE + role)));
        return Collections.unmodifiableSet(roles);
    }

    /** Why the caller does not meet the rule, if they do not. */
    public static Optional<Problem> check(QelosIdentity identity, AccessRule rule) {
        if (identity.status() != AuthStatus.AUTHENTICATED) {
            return Optional.of(
                    identity.status() == AuthStatus.ANONYMOUS ? Problem.UNAUTHORIZED : Problem.QELOS_UNAVAILABLE);
        }
        List<String> roles = rule.roles();
        List<String> workspaceRoles = rule.workspaceRoles();
        boolean onlyWorkspaceRoles = !roles.isEmpty() && roles.stream().allMatch(role -> role.startsWith(WORKSPACE));
        boolean hasRole = roles.isEmpty() || !Collections.disjoint(roles, of(identity));
        boolean needsWorkspace = rule.workspace() || onlyWorkspaceRoles || !workspaceRoles.isEmpty();
        // Choosing a workspace does not help a user who lacks the tenant role.
        if (needsWorkspace && identity.workspace().isEmpty() && (hasRole || onlyWorkspaceRoles)) {
            return Optional.of(Problem.WORKSPACE_REQUIRED);
        }
        List<String> held = identity.workspace().map(Workspace::roles).orElse(List.of());
        boolean hasWorkspaceRole = workspaceRoles.isEmpty() || !Collections.disjoint(workspaceRoles, held);
        return hasRole && hasWorkspaceRole ? Optional.empty() : Optional.of(Problem.FORBIDDEN);
    }
}
