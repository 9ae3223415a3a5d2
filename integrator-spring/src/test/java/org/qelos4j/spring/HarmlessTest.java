package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.spring.Browser.FORM;
import static org.qelos4j.spring.Browser.JSON;
import static org.springframework.security.config.Customizer.withDefaults;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spring.Browser.Answer;
import org.qelos4j.testkit.FakeQelos;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.cors.CorsConfiguration;

/** An app that knows nothing of Qelos gives the same answers without the adapter, with it, and with it configured. */
class HarmlessTest {
    private static final String STAFF = "Authorization: Basic c3RhZmY6cGFzcw==";
    private static final String PARTNER = "Origin: " + MvcApp.PARTNER;

    @Test
    void noAnswerChanges() {
        List<String> routes;
        List<String> gaps;
        try (RunningApp without = start("spring.autoconfigure.exclude=" + QelosAutoConfiguration.class.getName())) {
            assertThat(without.context.getBeanNamesForType(QelosIntegrator.class))
                    .isEmpty();
            routes = routes(without.browser, "qlt_0=any");
            gaps = gaps(without.browser);
        }
        assertThat(routes)
                .extracting(answer -> answer.substring(0, 3))
                .contains("200", "204", "401", "403", "405", "415");

        try (RunningApp unconfigured = start("unrelated=1")) {
            assertThat(routes(unconfigured.browser, "qlt_0=any")).containsExactlyElementsOf(routes);
            assertThat(gaps(unconfigured.browser)).containsExactlyElementsOf(gaps);
        }
        try (FakeQelos qelos = FakeQelos.start();
                RunningApp configured = start("qelos.app-url=" + qelos.url(), "qelos.timeout.identity=15s")) {
            String cookie = qelos.addUser("ada@example.test").sessionCookie();
            assertThat(configured.browser.get("/api/me", "Cookie: " + cookie).text())
                    .isEqualTo("401 Our own page for 401");
            assertThat(qelos.calls().list())
                    .as("the app's chain guards the proxy")
                    .isEmpty();
            assertThat(routes(configured.browser, cookie)).containsExactlyElementsOf(routes);
            assertThat(configured
                            .browser
                            .get("/api/me", STAFF, "Cookie: " + cookie)
                            .body())
                    .contains("ada@example.test");
        }
    }

    private static RunningApp start(String... properties) {
        return new RunningApp(
                Host.class,
                Stream.concat(
                                Stream.of(properties),
                                Stream.of(
                                        "spring.jackson.property-naming-strategy=SNAKE_CASE",
                                        "logging.level.org.springframework.web=error"))
                        .toArray(String[]::new));
    }

    private static List<String> routes(Browser browser, String qelosCookie) {
        String cookie = "Cookie: " + qelosCookie;
        return comparable(
                browser.get("/api/orders"),
                browser.get("/api/orders", cookie),
                browser.get("/api/orders", STAFF),
                browser.get("/api/orders", STAFF, cookie),
                browser.get("/api/orders", STAFF, PARTNER),
                browser.get("/api/orders", STAFF, "Origin: https://stranger.example.test"),
                browser.send("OPTIONS", "/api/orders", "", PARTNER, "Access-Control-Request-Method: GET"),
                browser.send("HEAD", "/api/orders", "", STAFF),
                browser.send("DELETE", "/api/orders", "", STAFF),
                browser.send("POST", "/api/orders", "{\"placed_by\":\"x\"}", STAFF, JSON),
                browser.send("POST", "/api/orders", "{broken", STAFF, JSON),
                browser.send("POST", "/api/orders", "a=1", STAFF, FORM),
                browser.send("PUT", "/api/orders/7", "note=caf%C3%A9", STAFF, FORM),
                browser.send("POST", "/api/login", "username=staff&password=pass", FORM),
                browser.send("POST", "/api/login", "username=staff&password=wrong", FORM),
                browser.get("/api/not-ours"),
                browser.get("/client", STAFF),
                browser.get("/missing", STAFF, "Accept: text/html"),
                browser.get("/actuator/health", STAFF),
                browser.get("/actuator/health"));
    }

    /** What setting Qelos up is meant to change. */
    private static List<String> gaps(Browser browser) {
        return comparable(
                browser.get("/api/me", STAFF),
                browser.send(
                        "POST", "/api/orders", "{}", STAFF, JSON, "Cookie: qlt_0=any", "Sec-Fetch-Site: cross-site"));
    }

    private static List<String> comparable(Answer... answers) {
        return Stream.of(answers)
                .map(answer -> {
                    Map<String, List<String>> headers = new TreeMap<>(answer.headers());
                    headers.remove("date");
                    // Spring lists the methods in no fixed order.
                    headers.computeIfPresent(
                            "allow",
                            (name, values) -> Stream.of(values.get(0).split(", ?"))
                                    .sorted()
                                    .toList());
                    return (answer.text() + " " + headers).replaceAll("JSESSIONID=\\w+", "JSESSIONID");
                })
                .toList();
    }

    record Order(String placedBy) {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Host {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            CorsConfiguration rules = new CorsConfiguration().applyPermitDefaultValues();
            rules.setAllowedOrigins(List.of(MvcApp.PARTNER));
            return http.httpBasic(withDefaults())
                    .formLogin(login -> login.loginProcessingUrl("/api/login")
                            .successHandler((request, response, user) -> response.setStatus(204))
                            .failureHandler((request, response, failure) -> response.setStatus(401)))
                    .cors(cors -> cors.configurationSource(request -> rules))
                    .csrf(csrf -> csrf.disable())
                    .authorizeHttpRequests(requests -> requests.requestMatchers("/error")
                            .permitAll()
                            .anyRequest()
                            .authenticated())
                    .build();
        }

        @Bean
        UserDetailsService staff() {
            return name -> User.withUsername("staff")
                    .password("{noop}pass")
                    .roles("STAFF")
                    .build();
        }

        @RestController
        static class Orders {
            @GetMapping("/api/orders")
            Order list(Principal principal) {
                return new Order(principal.getName());
            }

            @PostMapping(path = "/api/orders", consumes = "application/json")
            Order place(@RequestBody Order order) {
                return order;
            }

            @PutMapping("/api/orders/{id}")
            String annotate(@RequestParam String note) {
                return note;
            }

            /** Shows which HTTP client and which mapper {@code RestClient} has found. */
            @GetMapping("/client")
            String client(HttpServletRequest request) {
                return RestClient.create("http://127.0.0.1:" + request.getLocalPort())
                        .post()
                        .uri("/mirror")
                        .headers(headers -> headers.setBasicAuth("staff", "pass"))
                        .body(new Order("client"))
                        .retrieve()
                        .body(String.class);
            }

            @PostMapping("/mirror")
            String mirror(@RequestHeader("User-Agent") String agent, @RequestBody String body) {
                return agent + " " + body;
            }

            /** The condition outranks Boot's own page, whose interface Boot 4 has moved. */
            @RequestMapping(path = "/error", headers = "Host")
            String error(HttpServletRequest request) {
                return "Our own page for " + request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE);
            }
        }
    }
}
