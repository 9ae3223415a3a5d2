package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.spring.Browser.as;
import static org.qelos4j.spring.QelosHttpConfigurer.qelos;
import static org.springframework.security.config.Customizer.withDefaults;

import java.security.Principal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** An app that has users of its own keeps Qelos's apart from them, and is warned until it does. */
@ExtendWith(OutputCaptureExtension.class)
class SecurityOwnUsersTest {
    private static final String STAFF = "Authorization: Basic c3RhZmY6cGFzcw==";
    private static final String WARNING = "users of its own";

    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    private final FakeUser ada = qelos.addUser("ada@example.test", "user");

    private RunningApp start(Class<?> host, String property) {
        return new RunningApp(host, "qelos.app-url=" + qelos.url(), "qelos.timeout.identity=15s", property);
    }

    @Test
    void byDefaultAQelosUserPassesAndStartUpWarns(CapturedOutput log) {
        try (RunningApp app = start(WithBean.class, "spring.main.lazy-initialization=true")) {
            assertThat(log.getAll()).containsOnlyOnce(WARNING).contains("the bean staff", "qelos.security.role-prefix");
            assertThat(app.browser.get("/own", as(ada)).text()).isEqualTo("200 " + ada.id());
        }
    }

    @Test
    void usersGivenToTheChainItselfAreFoundToo(CapturedOutput log) {
        start(Inline.class, "unrelated=1").close();

        assertThat(log.getAll()).contains(WARNING, "DaoAuthenticationProvider");
    }

    @Test
    void bootsUserCountsOnlyOnceItHasAPassword(CapturedOutput log) {
        start(Host.class, "unrelated=1").close();
        assertThat(log.getAll()).contains("generated security password").doesNotContain(WARNING);

        start(Host.class, "spring.security.user.password=pass").close();
        assertThat(log.getAll()).contains(WARNING);
    }

    @Test
    void prefixKeepsRolesApart(CapturedOutput log) {
        try (RunningApp app = start(WithBean.class, "qelos.security.role-prefix=qelos:")) {
            assertThat(app.browser.get("/own", as(ada)).status()).isEqualTo(403);
            assertThat(app.browser.get("/own", STAFF).text()).isEqualTo("200 staff");
            assertThat(app.browser.get("/prefixed", as(ada)).text()).isEqualTo("200 " + ada.id());
            assertThat(app.browser.get("/ours", as(ada)).text()).isEqualTo("200 " + ada.id());
        }
        assertThat(log.getAll()).doesNotContain(WARNING);
    }

    @Test
    void withTheBridgeOffOnlyOurGuardsAndTheProxyKnowTheUser(CapturedOutput log) {
        try (RunningApp app = start(WithBean.class, "qelos.security.enabled=false")) {
            assertThat(app.browser.get("/own", as(ada)).header("WWW-Authenticate"))
                    .singleElement()
                    .asString()
                    .startsWith("Basic");
            assertThat(app.browser.get("/own", STAFF, as(ada)).text()).isEqualTo("200 staff");
            assertThat(app.browser.get("/ours", as(ada)).text()).isEqualTo("200 " + ada.id());
            assertThat(app.browser.get("/api/me", as(ada)).body()).contains(ada.id());
        }
        assertThat(log.getAll()).doesNotContain(WARNING);
    }

    private static UserDetailsService staffUsers() {
        return new InMemoryUserDetailsManager(
                User.withUsername("staff").password("{noop}pass").roles("user").build());
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Host {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return adjust(http)
                    .with(qelos(), withDefaults())
                    .httpBasic(withDefaults())
                    .authorizeHttpRequests(requests -> requests.requestMatchers("/own")
                            .hasRole("user")
                            .requestMatchers("/prefixed")
                            .hasRole("qelos:user")
                            .anyRequest()
                            .permitAll())
                    .build();
        }

        HttpSecurity adjust(HttpSecurity http) throws Exception {
            return http;
        }

        @RestController
        static class Pages {
            @GetMapping({"/own", "/prefixed"})
            String name(Principal principal) {
                return principal.getName();
            }

            @RequireUser(roles = "user")
            @GetMapping("/ours")
            String ours(QelosContext context) {
                return context.requireUser().id();
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class WithBean extends Host {
        @Bean
        UserDetailsService staff() {
            return staffUsers();
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Inline extends Host {
        @Override
        HttpSecurity adjust(HttpSecurity http) throws Exception {
            return http.userDetailsService(staffUsers());
        }
    }
}
