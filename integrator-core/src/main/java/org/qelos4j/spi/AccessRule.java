package org.qelos4j.spi;

import java.util.List;
import org.qelos4j.RequireUser;
import org.qelos4j.internal.role.Roles;

/** What {@link RequireUser} says, as a value. */
public final class AccessRule {
    /** Any signed-in user. */
    public static final AccessRule USER = of(List.of(), List.of(), false);

    /** A signed-in user who has an active workspace. */
    public static final AccessRule USER_IN_WORKSPACE = of(List.of(), List.of(), true);

    private final List<String> roles;
    private final List<String> workspaceRoles;
    private final boolean workspace;

    private AccessRule(List<String> roles, List<String> workspaceRoles, boolean workspace) {
        this.roles = List.copyOf(roles);
        this.workspaceRoles = List.copyOf(workspaceRoles);
        this.workspace = workspace;
    }

    public static AccessRule of(RequireUser annotation) {
        return of(List.of(annotation.roles()), List.of(annotation.workspaceRoles()), annotation.workspace());
    }

    public static AccessRule of(List<String> roles, List<String> workspaceRoles, boolean workspace) {
        return new AccessRule(roles, workspaceRoles, workspace);
    }

    public List<String> roles() {
        return roles;
    }

    public List<String> workspaceRoles() {
        return workspaceRoles;
    }

    public boolean workspace() {
        return workspace;
    }

    /** Whether the active workspace, or a role in it, plays a part. */
    public boolean dependsOnWorkspace() {
        return workspace || !workspaceRoles.isEmpty() || Roles.hasWorkspaceRole(roles);
    }
}
