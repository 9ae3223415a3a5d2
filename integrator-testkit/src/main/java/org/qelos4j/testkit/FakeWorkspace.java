package org.qelos4j.testkit;

import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** A workspace of a {@link FakeQelos}. Users join and leave it through {@link FakeUser}. */
public final class FakeWorkspace {
    private final Tenant tenant;
    private final Workspace workspace;

    FakeWorkspace(Tenant tenant, Workspace workspace) {
        this.tenant = tenant;
        this.workspace = workspace;
    }

    static FakeWorkspace named(Tenant tenant, String name) {
        List<Workspace> named = tenant.locked(() -> List.copyOf(tenant.workspacesNamed(name)));
        if (named.isEmpty()) {
            throw new NoSuchElementException("There is no workspace named " + name);
        }
        if (named.size() > 1) {
            throw new IllegalArgumentException(
                    named.size() + " workspaces are named " + name + "; use the one that addWorkspace returned");
        }
        return new FakeWorkspace(tenant, named.get(0));
    }

    static FakeWorkspace namedOrNew(Tenant tenant, String name) {
        return tenant.locked(() -> tenant.workspacesNamed(name).isEmpty()
                ? new FakeWorkspace(tenant, tenant.addWorkspace(name))
                : named(tenant, name));
    }

    /** Returns the id, which is {@code _id} in replies. */
    public String id() {
        return workspace.id;
    }

    /** Returns the current name. */
    public String name() {
        return tenant.locked(workspace::name);
    }

    /** Returns a user's roles here, or an empty list for one who is no member. */
    public List<String> rolesOf(FakeUser user) {
        return tenant.locked(() -> workspace.rolesOf(user.accountIn(tenant)));
    }

    /** Replaces the labels, and returns this workspace. */
    public FakeWorkspace withLabels(String... labels) {
        tenant.change(() -> workspace.labels = List.of(labels));
        return this;
    }

    Workspace in(Tenant expected) {
        if (!tenant.equals(expected)) {
            throw new IllegalArgumentException(this + " belongs to another FakeQelos");
        }
        return workspace;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FakeWorkspace that && that.workspace.equals(workspace);
    }

    @Override
    public int hashCode() {
        return workspace.hashCode();
    }

    @Override
    public String toString() {
        return "FakeWorkspace[" + name() + "]";
    }
}
