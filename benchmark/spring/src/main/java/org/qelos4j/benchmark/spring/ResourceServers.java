package org.qelos4j.benchmark.spring;

import static java.nio.charset.StandardCharsets.US_ASCII;

import javax.crypto.spec.SecretKeySpec;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/** The rivals. Boot makes its default chain for this decoder, or for the introspection properties. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(JwtDecoder.class)
class ResourceServers {
    /** HS256, the cheapest check that there is. */
    @Bean
    @ConditionalOnProperty("jwt-secret")
    JwtDecoder decoder(@Value("${jwt-secret}") String secret) {
        return NimbusJwtDecoder.withSecretKey(new SecretKeySpec(secret.getBytes(US_ASCII), "HmacSHA256"))
                .build();
    }
}
