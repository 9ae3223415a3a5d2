package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.spring.Browser.as;
import static org.springframework.security.config.Customizer.withDefaults;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.qelos4j.spring.Browser.Answer;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.util.pattern.PathPatternParser;

/** Route rules hold for pages that a filter serves, wherever that filter is, and on the management port. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FilterAnswersTest {
    private static final List<String> PAGES = List.of(
            "/monitoring/first",
            "/monitoring/early",
            "/monitoring/last",
            "/api/monitoring/first",
            "/api/monitoring/last");
    private static final List<String> STYLES = List.of("?writer", "?stream", "?async", "?down");
    private static final String ASKS = "Access-Control-Request-Method: GET";

    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @AutoClose
    final RunningApp app = new RunningApp(
            Host.class,
            "qelos.app-url=" + qelos.url(),
            "qelos.timeout.identity=15s",
            "qelos.routes.protected=/monitoring,/api/monitoring,/actuator/beans",
            "qelos.routes.roles=/monitoring/admin=admin",
            "spring.main.lazy-initialization=true",
            "management.server.port=0",
            "management.server.address=127.0.0.1",
            "management.endpoints.web.exposure.include=health,beans");

    private final Browser browser = app.browser;
    private final FakeUser ada = qelos.addUser("ada@example.test");

    private static Stream<String> everyPage() {
        return PAGES.stream().flatMap(page -> STYLES.stream().map(page::concat));
    }

    private static void assertNothingLeft(Answer answer, String path, int status) {
        assertThat(answer.status()).as(path).isEqualTo(status);
        assertThat(answer.toString()).as(path).doesNotContain("secret");
    }

    @Test
    void strangerIsRefusedAndUserIsServed() {
        everyPage().forEach(path -> {
            assertNothingLeft(browser.get(path), path, 401);
            assertThat(browser.get(path, as(ada)).body()).as(path).isEqualTo("secret");
        });
        assertNothingLeft(browser.get("/monitoring/first?empty"), "no body", 401);
        assertNothingLeft(browser.get("/x/../monitoring/first?writer"), "odd path", 401);
        assertNothingLeft(browser.get("/monitoring/admin/first?writer", as(ada)), "role", 403);
    }

    @Test
    void rotatedCookieGoesOutWithTheFiltersPage() {
        Answer answer = browser.get("/monitoring/first?stream", "Cookie: " + ada.agedSessionCookie());

        assertThat(answer.text()).isEqualTo("200 secret");
        assertThat(answer.cookies()).singleElement().asString().startsWith(qelos.sessionCookieName());
    }

    @Test
    void forgedPreflightGetsNoContent() {
        everyPage().forEach(path -> {
            Answer answer = browser.send("OPTIONS", path, "", "Origin: https://stranger.example.test", ASKS);
            // Behind the adapter's filter, an answer from another thread is emptied and not replaced.
            assertNothingLeft(answer, path, path.endsWith("/last?async") ? 200 : 401);
        });
        // Here the CORS filter adds its header and lets the request go on.
        Answer allowed = browser.send("OPTIONS", "/monitoring/last?writer", "", "Origin: " + MvcApp.PARTNER, ASKS);
        assertNothingLeft(allowed, "allowed origin", 200);
        assertThat(allowed.header("Access-Control-Allow-Origin")).containsExactly(MvcApp.PARTNER);
    }

    @Test
    void preflightThatTheAppsOwnFilterAnswersStillWorks() {
        Answer answer = browser.send("OPTIONS", "/monitoring/cors", "", "Origin: " + MvcApp.PARTNER, ASKS);

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.header("Access-Control-Allow-Origin")).containsExactly(MvcApp.PARTNER);
        assertThat(answer.header("Access-Control-Allow-Methods")).containsExactly("GET");
    }

    @Test
    void openPagesAndTheFiltersOwnRefusalsAreLeftAlone() {
        qelos.calls().clear();

        assertThat(browser.get("/open/first?writer", as(ada)).text()).isEqualTo("200 secret");
        assertThat(browser.get("/monitoring/first?busy", as(ada)).text()).isEqualTo("429 busy");
        assertThat(qelos.calls().count()).isZero();
    }

    @Test
    void guardHoldsWhereTheRouterIgnoresLetterCase() {
        assertThat(browser.get("/MONITORING/Page", as(ada)).text()).isEqualTo("200 secret");
        assertNothingLeft(browser.get("/MONITORING/Page"), "upper case", 401);
    }

    @Test
    void managementPortHasTheRulesButNoProxy() {
        Browser management =
                new Browser(app.context.getEnvironment().getRequiredProperty("local.management.port", Integer.class));

        assertThat(management.get("/actuator/beans").text()).startsWith("401").contains("UNAUTHORIZED");
        assertThat(management.get("/actuator/beans", as(ada)).status()).isEqualTo(200);
        assertThat(management.get("/actuator/health").status()).isEqualTo(200);
        assertThat(management.get("/api/me", as(ada)).status()).isEqualTo(404);
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Host implements WebMvcConfigurer {
        @Bean
        SecurityFilterChain unused(HttpSecurity http) throws Exception {
            return http.securityMatcher("/unused").httpBasic(withDefaults()).build();
        }

        @Override
        public void configurePathMatch(PathMatchConfigurer paths) {
            PathPatternParser parser = new PathPatternParser();
            parser.setCaseSensitive(false);
            paths.setPatternParser(parser);
        }

        @Bean
        FilterRegistrationBean<Filter> first() {
            return serving("/first", Ordered.HIGHEST_PRECEDENCE);
        }

        @Bean
        FilterRegistrationBean<Filter> early() {
            return serving("/early", QelosAutoConfiguration.FILTER_ORDER - 1);
        }

        @Bean
        FilterRegistrationBean<Filter> last() {
            return serving("/last", Ordered.LOWEST_PRECEDENCE);
        }

        @Bean
        FilterRegistrationBean<Filter> handWrittenCors() {
            return at(0, (in, out, chain) -> {
                HttpServletRequest request = (HttpServletRequest) in;
                HttpServletResponse response = (HttpServletResponse) out;
                if (MvcApp.PARTNER.equals(request.getHeader("Origin"))) {
                    response.setHeader("Access-Control-Allow-Origin", MvcApp.PARTNER);
                    response.setHeader("Access-Control-Allow-Methods", "GET");
                }
                if (request.getRequestURI().endsWith("/cors")) {
                    response.getWriter().print("OK");
                } else {
                    chain.doFilter(in, out);
                }
            });
        }

        private static FilterRegistrationBean<Filter> at(int order, Filter filter) {
            var registration = new FilterRegistrationBean<>(filter);
            registration.setOrder(order);
            return registration;
        }

        private static FilterRegistrationBean<Filter> serving(String suffix, int order) {
            return at(order, (request, response, chain) -> {
                if (((HttpServletRequest) request).getRequestURI().endsWith(suffix)) {
                    serve((HttpServletRequest) request, (HttpServletResponse) response);
                } else {
                    chain.doFilter(request, response);
                }
            });
        }

        private static void serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.setHeader("X-Report", "secret");
            switch (request.getQueryString()) {
                case "writer" -> response.getWriter().print("secret");
                case "stream" -> {
                    response.setContentLength(6);
                    response.flushBuffer();
                    response.getOutputStream().print("secret");
                    response.getOutputStream().close();
                }
                case "async" -> {
                    AsyncContext async = request.startAsync();
                    PrintWriter out = async.getResponse().getWriter();
                    async.start(() -> {
                        out.print("secret");
                        async.complete();
                    });
                }
                case "down" -> {
                    response.setStatus(503);
                    response.getWriter().print("secret");
                }
                case "busy" -> {
                    response.setStatus(429);
                    response.getWriter().print("busy");
                }
                default -> response.setStatus(204);
            }
        }

        @RestController
        static class Page {
            @GetMapping("/monitoring/page")
            String page() {
                return "secret";
            }
        }
    }
}
