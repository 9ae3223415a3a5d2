package org.qelos4j.samples.spring;

import static org.qelos4j.spring.QelosHttpConfigurer.qelos;
import static org.springframework.security.config.Customizer.withDefaults;

import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** A chain in which Qelos is the only way to sign in. It applies once the app has Spring Security's starter. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(HttpSecurity.class)
@EnableWebSecurity
class SecurityConfiguration {
    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.with(qelos(), withDefaults())
                // Qelos's cookies are the only ones that sign anyone in, and its own check covers them.
                .csrf(csrf -> csrf.disable())
                .logout(logout -> logout.disable())
                .authorizeHttpRequests(requests -> requests.requestMatchers("/admin")
                        .hasRole("admin")
                        .requestMatchers("/private")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .build();
    }
}
