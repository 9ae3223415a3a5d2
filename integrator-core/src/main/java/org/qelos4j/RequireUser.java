package org.qelos4j;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets only a signed-in Qelos user reach a controller, resource, servlet or handler method. In Spring and Micronaut it also
 * guards the methods of other beans. Where it cannot take effect, the app refuses to start.
 *
 * <p>Every attribute that is set has to be met. Where a class and its method both carry the annotation, both apply.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface RequireUser {
    /** Tenant roles, of which the user needs one. */
    String[] roles() default {};

    /** Roles in the active workspace, of which the user needs one. */
    String[] workspaceRoles() default {};

    /** Whether a workspace has to be active. */
    boolean workspace() default false;
}
