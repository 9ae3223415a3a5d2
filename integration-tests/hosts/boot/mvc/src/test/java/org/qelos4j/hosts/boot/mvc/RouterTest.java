package org.qelos4j.hosts.boot.mvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.qelos4j.hosts.boot.support.RunningApp;
import org.qelos4j.testkit.FakeQelos;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.AntPathMatcher;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** An app whose router would let a request pass by a route rule does not start. */
class RouterTest {
    private static final String RULE = "qelos.routes.protected=/admin";
    private static final String ANT = "spring.mvc.pathmatch.matching-strategy=ant-path-matcher";
    private static final String QUIET = "logging.level.org.springframework.boot=off";

    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @Test
    void choosingWebFluxOverMvcStopsStartUp() {
        assertThatThrownBy(() ->
                        RunningApp.start(Both.class, qelos, RULE, QUIET, "spring.main.web-application-type=reactive"))
                .hasMessageContainingAll("qelos.routes.protected", "spring.main.web-application-type=servlet");
    }

    @Test
    void looseMatchingStopsStartUp() {
        assertThatThrownBy(() -> RunningApp.start(Suffixes.class, qelos, RULE, ANT, QUIET))
                .hasMessageContainingAll("qelos.routes.protected", "suffix pattern", "@RequireUser");
        assertThatThrownBy(() -> RunningApp.start(Trimming.class, qelos, RULE, ANT, QUIET))
                .hasMessageContainingAll("qelos.routes.protected", "trimTokens", "@RequireUser");
    }

    @Test
    void requireAuthHoldsWithLooseMatching() {
        try (RunningApp app = RunningApp.start(Suffixes.class, qelos, ANT, "qelos.require-auth=true")) {
            assertThat(app.get("/admin.json")).startsWith("401");
            assertThat(app.get(
                            "/admin.json",
                            "Cookie",
                            qelos.addUser("ada@example.test").sessionCookie()))
                    .isEqualTo("200 secret");
        }
    }

    @Test
    void ruleHoldsWhereCaseAndATrailingSlashAreIgnored() {
        String cookie = qelos.addUser("ada@example.test").sessionCookie();
        try (RunningApp app = RunningApp.start(Lenient.class, qelos, ANT, RULE)) {
            for (String path : List.of("/ADMIN", "/admin/", "/%61dmin")) {
                assertThat(app.get(path)).as(path).startsWith("401");
                assertThat(app.get(path, "Cookie", cookie)).as(path).isEqualTo("200 secret");
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Both {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Host implements WebMvcConfigurer {
        /** Keeps Spring Security, which is on the class path, out of the way. */
        @Bean
        SecurityFilterChain unused(HttpSecurity http) throws Exception {
            return http.securityMatcher("/unused").build();
        }

        @RestController
        static class Admin {
            @GetMapping("/admin")
            String admin() {
                return "secret";
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Suffixes extends Host {
        @Override
        @SuppressWarnings({"deprecation", "removal"})
        public void configurePathMatch(PathMatchConfigurer paths) {
            paths.setUseSuffixPatternMatch(true);
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Trimming extends Host {
        @Override
        public void configurePathMatch(PathMatchConfigurer paths) {
            AntPathMatcher matcher = new AntPathMatcher();
            matcher.setTrimTokens(true);
            paths.setPathMatcher(matcher);
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Lenient extends Host {
        @Override
        @SuppressWarnings({"deprecation", "removal"})
        public void configurePathMatch(PathMatchConfigurer paths) {
            AntPathMatcher matcher = new AntPathMatcher();
            matcher.setCaseSensitive(false);
            paths.setPathMatcher(matcher).setUseTrailingSlashMatch(true);
        }
    }
}
