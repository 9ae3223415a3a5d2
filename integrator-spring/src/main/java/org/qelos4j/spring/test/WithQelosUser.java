package org.qelos4j.spring.test;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Sends a JUnit Jupiter test's MockMvc requests as a new user of the stand-in. One on a method replaces the class's.
 *
 * <p>It applies to Boot's auto-configured {@code MockMvc}, and to one built with {@link QelosMockMvc#withQelos()}. A
 * request that has a session, an {@code Authorization} header or an API token of its own is left alone.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@AutoConfigureQelos
@ExtendWith(AnnotatedUser.class)
public @interface WithQelosUser {
    /** The roles in the tenant. */
    String[] roles() default "user";

    /** The name of the active workspace, which is added if it is new. By default the user has none. */
    String workspace() default "";

    /** The roles in that workspace, or {@code user} if none is given. With no name, it is {@code Test workspace}. */
    String[] workspaceRoles() default {};
}
