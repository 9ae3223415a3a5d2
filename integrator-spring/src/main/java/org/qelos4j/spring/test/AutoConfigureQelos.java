package org.qelos4j.spring.test;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a Spring test's app against a stand-in, whatever URL the app's settings give, and makes that {@code FakeQelos}
 * a bean. {@link WithQelosUser} implies it. It needs {@code integrator-testkit} on the test class path.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AutoConfigureQelos {}
