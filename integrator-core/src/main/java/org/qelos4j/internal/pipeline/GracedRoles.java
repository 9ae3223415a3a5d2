package org.qelos4j.internal.pipeline;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.role.Roles;
import org.qelos4j.model.QelosIdentity;

/**
 * A user's security roles while their identity is past the TTL. Tenant roles are given at once. Whatever reaches the
 * workspace roles waits for the fresh identity, and fails as unavailable if there is none.
 */
final class GracedRoles extends AbstractSet<String> {
    private final RequestContext context;
    private final String prefix;

    GracedRoles(RequestContext context, String prefix) {
        this.context = context;
        this.prefix = prefix;
    }

    static Set<String> of(QelosIdentity identity, String prefix) {
        Set<String> roles = Roles.of(identity);
        return prefix.isEmpty() ? roles : roles.stream().map(prefix::concat).collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public boolean contains(@Nullable Object role) {
        return (isOfWorkspace(role) ? confirmed() : of(context.identity(), prefix)).contains(role);
    }

    @Override
    public int size() {
        return confirmed().size();
    }

    @Override
    public Iterator<String> iterator() {
        Iterator<String> ofTenant = of(context.identity(), prefix).stream()
                .filter(role -> !isOfWorkspace(role))
                .iterator();
        return new Iterator<>() {
            private @Nullable Iterator<String> ofWorkspace;

            @Override
            public boolean hasNext() {
                return source().hasNext();
            }

            @Override
            public String next() {
                return source().next();
            }

            private Iterator<String> source() {
                if (ofWorkspace == null && !ofTenant.hasNext()) {
                    ofWorkspace = confirmed().stream()
                            .filter(GracedRoles.this::isOfWorkspace)
                            .iterator();
                }
                return ofWorkspace == null ? ofTenant : ofWorkspace;
            }
        };
    }

    /** The last answer, without waiting. */
    @Override
    public String toString() {
        return of(context.identity(), prefix).toString();
    }

    private boolean isOfWorkspace(@Nullable Object role) {
        return role instanceof String name && name.startsWith(prefix + Roles.WORKSPACE);
    }

    private Set<String> confirmed() {
        context.confirm();
        return of(context.identity(), prefix);
    }
}
