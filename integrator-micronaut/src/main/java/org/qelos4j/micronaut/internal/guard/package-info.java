/** Applies {@code @RequireUser} beyond routes, and stops start-up where it has no effect. */
@NullMarked
package org.qelos4j.micronaut.internal.guard;

import org.jspecify.annotations.NullMarked;
