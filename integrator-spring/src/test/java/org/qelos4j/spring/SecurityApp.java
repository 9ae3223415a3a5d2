package org.qelos4j.spring;

import static org.qelos4j.spring.QelosHttpConfigurer.qelos;
import static org.qelos4j.spring.QelosHttpConfigurer.qelosUsers;
import static org.springframework.security.config.Customizer.withDefaults;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.util.concurrent.Callable;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.cors.CorsConfiguration;

/** The two recommended chains: below {@code /mixed} beside other sign-in methods, and elsewhere with Qelos alone. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@EnableMethodSecurity
class SecurityApp {
    @Bean
    @Order(1)
    SecurityFilterChain mixed(HttpSecurity http) throws Exception {
        http.securityMatcher("/mixed/**", "/api/**")
                .httpBasic(withDefaults())
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.IF_REQUIRED));
        return http.with(qelos(), withDefaults())
                .formLogin(withDefaults())
                .csrf(csrf -> csrf.ignoringRequestMatchers(qelosUsers()))
                .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain qelosAlone(HttpSecurity http) throws Exception {
        CorsConfiguration rules = new CorsConfiguration();
        rules.addAllowedOrigin(MvcApp.PARTNER);
        http.cors(
                cors -> cors.configurationSource(request -> request.getMethod().equals("GET") ? rules : null));
        return http.with(qelos(), withDefaults())
                .csrf(csrf -> csrf.disable())
                .authorizeHttpRequests(requests -> requests.requestMatchers("/open/**")
                        .permitAll()
                        .requestMatchers("/editors")
                        .hasRole("editor")
                        .anyRequest()
                        .authenticated())
                .build();
    }

    @Bean
    UserDetailsService staff() {
        return new InMemoryUserDetailsManager(
                User.withUsername("staff").password("{noop}pass").roles("STAFF").build());
    }

    @RestController
    static class Pages {
        @RequestMapping({"/name", "/mixed/name", "/editors", "/locked"})
        String name(Principal principal) {
            return principal.getName();
        }

        @PreAuthorize("hasRole('workspace:admin')")
        @GetMapping("/open/team")
        String team(@AuthenticationPrincipal QelosUser user) {
            return user.id();
        }

        @PreAuthorize("hasRole('admin')")
        @GetMapping({"/open/tenant", "/mixed/tenant"})
        String tenant() {
            return "in";
        }

        @GetMapping("/open/principal")
        String principal(@AuthenticationPrincipal QelosUser user) {
            return user == null ? "nobody" : user.id();
        }

        @RequireUser
        @PreAuthorize("hasRole('editor')")
        @GetMapping("/all-three")
        Callable<String> allThree() {
            return () -> SecurityContextHolder.getContext().getAuthentication().getName();
        }

        @GetMapping({"/conflict", "/open/conflict"})
        void conflict(HttpServletResponse response) throws IOException {
            response.sendError(409);
        }
    }
}
