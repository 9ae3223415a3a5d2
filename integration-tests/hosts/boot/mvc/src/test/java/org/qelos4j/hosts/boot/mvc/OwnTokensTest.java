package org.qelos4j.hosts.boot.mvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.spring.QelosHttpConfigurer.qelos;
import static org.springframework.security.config.Customizer.withDefaults;

import java.security.Principal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.qelos4j.hosts.boot.support.RunningApp;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A resource server keeps its own JWTs from Qelos. */
@ExtendWith(OutputCaptureExtension.class)
class OwnTokensTest {
    private static final String TOKEN = "eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJzdGFmZiJ9.c2lnbmVk";

    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @Test
    void ownTokenIsNeverSentToQelos(CapturedOutput log) {
        FakeUser ada = qelos.addUser("ada@example.test");
        try (RunningApp app = RunningApp.start(Host.class, qelos, "qelos.accept-bearer=false")) {
            assertThat(app.get("/name", "Authorization", "Bearer " + TOKEN)).isEqualTo("200 staff");
            assertThat(qelos.calls().count()).isZero();
            assertThat(app.get("/name", "Cookie", ada.sessionCookie())).isEqualTo("200 " + ada.id());
        }
        assertThat(log.getAll()).contains("users of its own (the bean decoder)");
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Host {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.with(qelos(), withDefaults())
                    .oauth2ResourceServer(server -> server.jwt(withDefaults()))
                    .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                    .build();
        }

        @Bean
        JwtDecoder decoder() {
            return token -> {
                if (!token.equals(TOKEN)) {
                    throw new BadJwtException("Not one of this app's");
                }
                return Jwt.withTokenValue(token)
                        .header("alg", "HS256")
                        .subject("staff")
                        .build();
            };
        }

        @RestController
        static class Pages {
            @GetMapping("/name")
            String name(Principal principal) {
                return principal.getName();
            }
        }
    }
}
