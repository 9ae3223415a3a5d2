package org.qelos4j.spring.internal.security;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qelos4j.model.QelosUser;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.Transient;
import org.springframework.security.core.authority.SimpleGrantedAuthority;

/** A Qelos user in Spring Security. It holds no credential, and is never stored in a session. */
@Transient
final class QelosAuthentication extends AbstractAuthenticationToken {
    private static final long serialVersionUID = 1L;

    private final transient QelosUser user;

    private final transient Set<String> roles;
    private final String rolePrefix;

    QelosAuthentication(QelosUser user, Set<String> roles, String rolePrefix) {
        super(List.<GrantedAuthority>of());
        this.user = user;
        this.roles = roles;
        this.rolePrefix = rolePrefix;
        setAuthenticated(true);
    }

    /** Worked out when asked for, since it may have to wait for Qelos, and {@code authenticated()} never asks. */
    @Override
    public Collection<GrantedAuthority> getAuthorities() {
        return new AbstractSet<>() {
            @Override
            public Iterator<GrantedAuthority> iterator() {
                Iterator<String> names = roles.iterator();
                return new Iterator<>() {
                    @Override
                    public boolean hasNext() {
                        return names.hasNext();
                    }

                    @Override
                    public GrantedAuthority next() {
                        return new SimpleGrantedAuthority(rolePrefix + names.next());
                    }
                };
            }

            @Override
            public int size() {
                return roles.size();
            }

            /** Spring Security's observations print this for every request, so it must not go through the roles. */
            @Override
            public String toString() {
                return roles.toString();
            }
        };
    }

    /** The superclass compares a list of its own, which is empty here. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof QelosAuthentication that && super.equals(that) && roles.equals(that.roles);
    }

    @Override
    public int hashCode() {
        return user.hashCode();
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

    @Override
    public String toString() {
        return "QelosAuthentication[" + user.id() + ", " + roles + "]";
    }
}
