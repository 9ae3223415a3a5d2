package org.qelos4j.shop;

import static org.qelos4j.spring.QelosHttpConfigurer.qelos;
import static org.qelos4j.spring.QelosHttpConfigurer.qelosUsers;
import static org.springframework.security.config.Customizer.withDefaults;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import(ShopController.class)
public class ShopApp {
    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.with(qelos(), withDefaults())
                .csrf(csrf -> csrf.ignoringRequestMatchers(qelosUsers()))
                .authorizeHttpRequests(requests -> requests.requestMatchers("/id")
                        .hasRole("editor")
                        .anyRequest()
                        .permitAll())
                .build();
    }
}
