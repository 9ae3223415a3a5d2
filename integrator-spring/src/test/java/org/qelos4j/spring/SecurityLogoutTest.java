package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.spring.Browser.as;
import static org.qelos4j.spring.QelosHttpConfigurer.qelos;
import static org.springframework.security.config.Customizer.withDefaults;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qelos4j.spring.Browser.Answer;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Spring Security's logout ends the Qelos session, in a chain with {@code qelos()} and in one without. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecurityLogoutTest {
    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @AutoClose
    final RunningApp app = new RunningApp(
            Host.class, "qelos.app-url=" + qelos.url(), "qelos.timeout.identity=15s", "qelos.skip-paths=/api/leave");

    private final Browser browser = app.browser;

    private void assertCleared(Answer answer) {
        assertThat(answer.header("Set-Cookie"))
                .filteredOn(cookie -> cookie.startsWith(qelos.sessionCookieName() + "=;"))
                .isNotEmpty()
                .allMatch(cookie -> cookie.contains("Max-Age=0"));
    }

    @ParameterizedTest
    @CsvSource({
        "/logout, 302",
        "/leave, 200",
        "/plain/logout, 302",
        "/plain/leave, 200",
        "/off/leave, 200",
        "/api/leave, 302"
    })
    void logoutTellsQelosAndClearsTheCookie(String path, int status) {
        FakeUser user = qelos.addUser(path.replace('/', 'x') + "@example.test");
        qelos.calls().clear();
        Answer answer = browser.send("POST", path, "", as(user));

        assertThat(answer.status()).isEqualTo(status);
        assertCleared(answer);
        assertThat(qelos.calls().count("POST", "/api/logout")).isEqualTo(1);
    }

    @Test
    void logoutWorksInAnOutage() {
        FakeUser user = qelos.addUser("ada@example.test");
        qelos.on("GET", "/api/me").times(1).respond(500);

        assertCleared(browser.send("POST", "/logout", "", as(user)));
    }

    @Test
    void logoutWithNoQelosCookieIsAsBefore() {
        qelos.calls().clear();

        assertThat(browser.send("POST", "/logout", "", "Cookie: own=1").cookies())
                .isEmpty();
        assertThat(qelos.calls().count()).isZero();
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Host {
        @Bean
        SecurityFilterChain bridged(HttpSecurity http) throws Exception {
            return chainFor(http.with(qelos(), withDefaults()), "/logout", "/leave");
        }

        @Bean
        SecurityFilterChain plain(HttpSecurity http) throws Exception {
            return chainFor(http.logout(logout -> logout.logoutUrl("/plain/logout")), "/plain/**");
        }

        @Bean
        SecurityFilterChain belowApi(HttpSecurity http) throws Exception {
            return chainFor(http.logout(logout -> logout.logoutUrl("/api/leave")), "/api/**");
        }

        @Bean
        SecurityFilterChain withNoLogout(HttpSecurity http) throws Exception {
            return chainFor(http.with(qelos(), withDefaults()).logout(logout -> logout.disable()), "/off/**");
        }

        private static SecurityFilterChain chainFor(HttpSecurity http, String... paths) throws Exception {
            return http.securityMatcher(paths).csrf(csrf -> csrf.disable()).build();
        }

        @RestController
        static class Leaving {
            @PostMapping({"/leave", "/plain/leave", "/off/leave"})
            String leave(HttpServletRequest request) throws ServletException {
                request.logout();
                return "bye";
            }
        }
    }
}
