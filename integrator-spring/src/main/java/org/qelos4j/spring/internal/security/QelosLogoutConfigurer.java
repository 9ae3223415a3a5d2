package org.qelos4j.spring.internal.security;

import org.qelos4j.servlet.internal.ServletExchange;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.LogoutConfigurer;

/**
 * Makes Spring Security's logout sign out of Qelos too. {@code spring.factories} puts it in every chain, since a Qelos
 * cookie opens our guards whether or not the chain has {@code qelos()}.
 */
public final class QelosLogoutConfigurer extends AbstractHttpConfigurer<QelosLogoutConfigurer, HttpSecurity> {
    @Override
    @SuppressWarnings("unchecked") // a class literal cannot name the configurer's type argument
    public void init(HttpSecurity http) {
        LogoutConfigurer<HttpSecurity> logout = http.getConfigurer(LogoutConfigurer.class);
        // With logout turned off, request.logout() goes on to the servlet adapter.
        if (logout != null) {
            logout.addLogoutHandler((request, response, authentication) -> {
                ServletExchange exchange = ServletExchange.of(request);
                if (exchange != null) {
                    exchange.core().signOut();
                }
            });
        }
    }
}
