package org.qelos4j.hosts.boot.webflux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.RequireUser;
import org.qelos4j.hosts.boot.support.RunningApp;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** There is no adapter for WebFlux, so any guard stops start-up. */
class WebFluxTest {
    private static final String LAZY = "spring.main.lazy-initialization=true";
    private static final String QUIET = "logging.level.org.springframework.boot=off";

    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "qelos.require-auth=true",
                "qelos.routes.protected=/admin",
                "qelos.routes.roles=/admin=admin",
                "qelos.routes.guest-only=/join"
            })
    void routeRuleStopsStartUp(String rule) {
        assertThatThrownBy(() -> RunningApp.start(Open.class, qelos, rule, LAZY, QUIET))
                .hasMessageContainingAll(rule.substring(0, rule.indexOf('=')), "WebFlux", "Spring MVC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unrelated=1", LAZY})
    void guardedControllerStopsStartUp(String property) {
        assertThatThrownBy(() -> RunningApp.start(Guarded.class, qelos, property, QUIET))
                .satisfies(failure -> assertThat(NestedExceptionUtils.getMostSpecificCause(failure))
                        .hasMessageContainingAll("Admin", "report", "WebFlux"));
    }

    @Test
    void withNoGuardItStartsAndHasTheServiceSdk() {
        FakeUser ada = qelos.addUser("ada@example.test", "admin");
        try (RunningApp app = RunningApp.start(Open.class, qelos, "qelos.api-token=" + ada.apiToken())) {
            assertThat(app.get("/")).isEqualTo("200 home");
            assertThat(app.context()
                            .getBean(QelosIntegrator.class)
                            .serviceSdk()
                            .authentication()
                            .me()
                            .id())
                    .isEqualTo(ada.id());
        }
    }

    @Test
    void workerThatSharesTheGuardsStarts() {
        try (RunningApp worker = RunningApp.start(
                Open.class, qelos, "spring.main.web-application-type=none", "qelos.require-auth=true")) {
            assertThat(worker.context()
                            .getBean(QelosIntegrator.class)
                            .pipeline()
                            .guardSettings())
                    .containsExactly("qelos.require-auth");
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Open {
        @RestController
        static class Home {
            @GetMapping("/")
            String home() {
                return "home";
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Guarded {
        @RestController
        static class Admin {
            @RequireUser
            @GetMapping("/admin")
            String report() {
                return "secret";
            }
        }
    }
}
