package org.qelos4j.spring.boot3;

import static org.qelos4j.spring.QelosHttpConfigurer.qelos;
import static org.springframework.security.config.Customizer.withDefaults;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import jakarta.servlet.Filter;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.QelosUser;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;

/** Boot 3.5's {@code @WebMvcTest}, with Spring Security. */
@WebMvcTest
class SliceTest {
    @AutoClose
    static final FakeQelos QELOS = FakeQelos.start();

    @DynamicPropertySource
    static void useTheStandIn(DynamicPropertyRegistry properties) {
        properties.add("qelos.app-url", QELOS::url);
        properties.add("qelos.timeout.identity", () -> "15s");
    }

    @Test
    void knowsTheUser(@Autowired MockMvc mvc, @Autowired WebApplicationContext context) throws Exception {
        FakeUser ada = QELOS.addUser("ada@example.test");
        MockMvc securityAlone = MockMvcBuilders.webAppContextSetup(context)
                .addFilters(context.getBean("springSecurityFilterChain", Filter.class))
                .build();

        for (MockMvc each : List.of(mvc, securityAlone)) {
            each.perform(get("/id")).andExpect(status().isUnauthorized());
            each.perform(get("/id").header("Cookie", ada.sessionCookie()))
                    .andExpect(content().string(ada.id()));
            each.perform(get("/api/me").header("Cookie", ada.sessionCookie())).andExpect(status().isOk());
        }
    }

    @SpringBootConfiguration(proxyBeanMethods = false)
    @RestController
    static class App {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.with(qelos(), withDefaults())
                    .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                    .build();
        }

        @GetMapping("/id")
        String id(QelosUser user) {
            return user.id();
        }
    }
}
