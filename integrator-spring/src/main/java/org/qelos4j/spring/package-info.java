/** Qelos for Spring MVC, with or without Spring Boot and Spring Security. */
@NullMarked
package org.qelos4j.spring;

import org.jspecify.annotations.NullMarked;
