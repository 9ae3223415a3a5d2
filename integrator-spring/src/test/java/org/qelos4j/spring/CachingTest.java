package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qelos4j.RequireUser;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class CachingTest {
    @AutoClose
    static final FakeQelos QELOS = FakeQelos.start();

    @AutoClose
    static final RunningApp APP = new RunningApp(
            App.class, "qelos.app-url=" + QELOS.url(), "qelos.timeout.identity=15s", "qelos.routes.protected=/locked");

    static final FakeUser ADA = QELOS.addUser("ada@example.test");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /open       | ''
            /service    | private, no-store
            /later      | private, no-store
            /locked/own | max-age=60
            """)
    void aGuardedReplyIsPrivateUnlessItsHandlerSaysOtherwise(String path, String caching) {
        Browser.Answer answer = APP.browser.get(path, Browser.as(ADA));

        assertThat(answer.text()).isEqualTo("200 text");
        assertThat(String.join(" and ", answer.header("Cache-Control"))).isEqualTo(caching);
    }

    @EnableAutoConfiguration
    @Import({Pages.class, Reports.class})
    static class App {
        /** Matches nothing, which keeps Spring Security's own headers out of the way. */
        @Bean
        SecurityFilterChain none(HttpSecurity http) throws Exception {
            return http.securityMatcher(request -> false).build();
        }
    }

    static class Reports {
        @RequireUser
        public String text() {
            return "text";
        }
    }

    @RestController
    static class Pages {
        private final Reports reports;

        Pages(Reports reports) {
            this.reports = reports;
        }

        @GetMapping("/open")
        String open() {
            return "text";
        }

        @GetMapping("/service")
        String service() {
            return reports.text();
        }

        @GetMapping("/later")
        Callable<String> later() {
            return reports::text;
        }

        @GetMapping("/locked/own")
        ResponseEntity<String> own() {
            return ResponseEntity.ok()
                    .cacheControl(CacheControl.maxAge(Duration.ofMinutes(1)))
                    .body("text");
        }
    }
}
