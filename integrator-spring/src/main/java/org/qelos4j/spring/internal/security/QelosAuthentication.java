package org.qelos4j.spring.internal.security;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qelos4j.model.QelosUser;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.Transient;
import org.springframework.security.core.authority.SimpleGrantedAuthority;

/** A Qelos user in Spring Security. It holds no credential, and is never stored in a session. */
@Transient
final class QelosAuthentication extends AbstractAuthenticationToken {
    private static final long serialVersionUID = 1L;

    private final transient QelosUser user;

    QelosAuthentication(QelosUser user, Set<String> roles, String rolePrefix) {
        super(roles.stream()
                .map(role -> new SimpleGrantedAuthority(rolePrefix + role))
                .toList());
        this.user = user;
        setAuthenticated(true);
    }

    @Override
    public QelosUser getPrincipal() {
        return user;
    }

    @Override
    public String getName() {
        return user.id();
    }

    @Override
    public @Nullable Object getCredentials() {
        return null;
    }
}
