package org.qelos4j.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who made a request, in a form that is safe to send to their browser. Its JSON is
 * {@code {"status", "user", "workspace", "workspaces"}}, with null for no user or workspace.
 */
public final class QelosIdentity extends QelosModel {
    private static final QelosIdentity ANONYMOUS = new QelosIdentity(AuthStatus.ANONYMOUS, null, null, List.of());
    private static final QelosIdentity UNAVAILABLE = new QelosIdentity(AuthStatus.UNAVAILABLE, null, null, List.of());

    private final AuthStatus status;
    private final Optional<QelosUser> user;
    private final Optional<Workspace> workspace;
    private final List<Workspace> workspaces;

    private QelosIdentity(
            AuthStatus status, @Nullable QelosUser user, @Nullable Workspace workspace, List<Workspace> workspaces) {
        super(fields(status, user, workspace, workspaces));
        this.status = status;
        this.user = Optional.ofNullable(user);
        this.workspace = Optional.ofNullable(workspace);
        this.workspaces = List.copyOf(workspaces);
    }

    public static QelosIdentity authenticated(
            QelosUser user, @Nullable Workspace workspace, List<Workspace> workspaces) {
        return new QelosIdentity(AuthStatus.AUTHENTICATED, user, workspace, workspaces);
    }

    public static QelosIdentity anonymous() {
        return ANONYMOUS;
    }

    public static QelosIdentity unavailable() {
        return UNAVAILABLE;
    }

    private static Map<String, @Nullable Object> fields(
            AuthStatus status, @Nullable QelosUser user, @Nullable Workspace workspace, List<Workspace> workspaces) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("status", status.name());
        fields.put("user", user);
        fields.put("workspace", workspace);
        fields.put("workspaces", workspaces);
        return fields;
    }

    public AuthStatus status() {
        return status;
    }

    public Optional<QelosUser> user() {
        return user;
    }

    /** The active workspace. */
    public Optional<Workspace> workspace() {
        return workspace;
    }

    public List<Workspace> workspaces() {
        return workspaces;
    }

    @Override
    public String toString() {
        return "QelosIdentity[" + status + user.map(known -> ", " + known).orElse("") + "]";
    }
}
