/** Builds the integrator and its beans from Spring's environment. */
@NullMarked
package org.qelos4j.spring.internal.config;

import org.jspecify.annotations.NullMarked;
