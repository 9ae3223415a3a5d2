package org.qelos4j.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the enum constant that stands for any value that the enum does not have, such as one added in Qelos later. The
 * value itself stays in the entity's {@code metadata()}.
 *
 * <p>The constant is never sent. An update leaves a property that has it as it is. Anywhere else (a new entity, a list,
 * a nested object or a query) the value would be lost, so the call is refused.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface UnknownValue {}
