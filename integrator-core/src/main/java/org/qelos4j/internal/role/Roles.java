package org.qelos4j.internal.role;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.Workspace;

/** Tenant roles keep their names, and workspace roles are {@code workspace:<role>}. The two never mix. */
public final class Roles {
    public static final String WORKSPACE = "workspace:";

    /** What a caller lacks. */
    public enum Lack {
        USER,
        WORKSPACE,
        ROLE
    }

    private Roles() {}

    public static Set<String> of(QelosIdentity identity) {
        Set<String> roles = new LinkedHashSet<>();
        identity.user().ifPresent(user -> roles.addAll(user.roles()));
        roles.removeIf(role -> role.startsWith(WORKSPACE));
        identity.workspace().ifPresent(workspace -> workspace.roles().forEach(role -> roles.add(WORKSPACE + role)));
        return Collections.unmodifiableSet(roles);
    }

    public static boolean hasWorkspaceRole(List<String> roles) {
        for (int i = 0; i < roles.size(); i++) {
            if (roles.get(i).startsWith(WORKSPACE)) {
                return true;
            }
        }
        return false;
    }

    /** What keeps the caller from meeting the attributes of a {@code @RequireUser}, if anything does. */
    public static Optional<Lack> check(
            QelosIdentity identity, List<String> roles, List<String> workspaceRoles, boolean workspace) {
        if (identity.status() != AuthStatus.AUTHENTICATED) {
            return Optional.of(Lack.USER);
        }
        boolean onlyWorkspaceRoles = !roles.isEmpty() && roles.stream().allMatch(role -> role.startsWith(WORKSPACE));
        boolean hasRole = roles.isEmpty() || !Collections.disjoint(roles, of(identity));
        boolean needsWorkspace = workspace || onlyWorkspaceRoles || !workspaceRoles.isEmpty();
        // Choosing a workspace does not help a user who lacks the tenant role.
        if (needsWorkspace && identity.workspace().isEmpty() && (hasRole || onlyWorkspaceRoles)) {
            return Optional.of(Lack.WORKSPACE);
        }
        boolean hasWorkspaceRole = workspaceRoles.isEmpty()
                || !Collections.disjoint(
                        workspaceRoles,
                        identity.workspace().map(Workspace::roles).orElse(List.of()));
        return hasRole && hasWorkspaceRole ? Optional.empty() : Optional.of(Lack.ROLE);
    }
}
