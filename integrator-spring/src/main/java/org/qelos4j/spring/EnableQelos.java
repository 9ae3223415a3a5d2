package org.qelos4j.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.qelos4j.spring.internal.config.QelosMvcConfiguration;
import org.qelos4j.spring.internal.config.StandInSelector;
import org.qelos4j.spring.internal.guard.GuardRegistrar;
import org.springframework.context.annotation.Import;

/**
 * Sets up Qelos in a Spring MVC app that does not use Spring Boot, from the environment's {@code qelos.*} properties.
 *
 * <p>Put it beside {@code @EnableWebMvc}, and map a {@code DelegatingFilterProxy} to the bean {@code qelosFilter}.
 * Until that filter is mapped, every request to a handler fails with a message that says so.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Import({QelosMvcConfiguration.class, GuardRegistrar.class, StandInSelector.class})
public @interface EnableQelos {}
