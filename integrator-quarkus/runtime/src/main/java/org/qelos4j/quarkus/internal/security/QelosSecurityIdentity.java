package org.qelos4j.quarkus.internal.security;

import io.quarkus.security.credential.Credential;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import java.security.Permission;
import java.security.Principal;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosPrincipal;
import org.qelos4j.spi.Exchange;

/** A view of a signed-in request, so that one which is never asked for its roles does not pay for them. */
final class QelosSecurityIdentity implements SecurityIdentity {
    private final Exchange exchange;
    private final Map<String, Object> attributes;

    QelosSecurityIdentity(Exchange exchange, Map<String, Object> attributes) {
        this.exchange = exchange;
        this.attributes = attributes;
    }

    @Override
    public Principal getPrincipal() {
        return new QelosPrincipal(exchange.context().requireUser());
    }

    @Override
    public boolean isAnonymous() {
        return false;
    }

    @Override
    public Set<String> getRoles() {
        return exchange.securityRoles();
    }

    @Override
    public boolean hasRole(String role) {
        return getRoles().contains(role);
    }

    @Override
    public Set<Permission> getPermissions() {
        return Set.of();
    }

    @Override
    public Uni<Boolean> checkPermission(Permission permission) {
        return Uni.createFrom().item(false);
    }

    @Override
    public <T extends Credential> @Nullable T getCredential(Class<T> type) {
        return null;
    }

    @Override
    public Set<Credential> getCredentials() {
        return Set.of();
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the interface leaves the type to the caller
    public <T> @Nullable T getAttribute(String name) {
        return (T) attributes.get(name);
    }

    @Override
    public Map<String, Object> getAttributes() {
        return Collections.unmodifiableMap(attributes);
    }
}
