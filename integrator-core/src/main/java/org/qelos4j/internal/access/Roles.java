package org.qelos4j.internal.access;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosIdentity;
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
        if (!roles.isEmpty() && !onlyWorkspaceRoles && Collections.disjoint(roles, of(identity))) {
            return Optional.of(Problem.FORBIDDEN);
        }
        if (!rule.workspace() && !onlyWorkspaceRoles && workspaceRoles.isEmpty()) {
            return Optional.empty();
        }
        if (identity.workspace().isEmpty()) {
            return Optional.of(Problem.WORKSPACE_REQUIRED);
        }
        boolean met = (!onlyWorkspaceRoles || !Collections.disjoint(roles, of(identity)))
                && (workspaceRoles.isEmpty()
                        || !Collections.disjoint(
                                workspaceRoles, identity.workspace().get().roles()));
        return met ? Optional.empty() : Optional.of(Problem.FORBIDDEN);
    }
}
