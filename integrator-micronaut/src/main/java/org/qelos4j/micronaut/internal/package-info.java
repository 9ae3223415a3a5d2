/** Makes the integrator. Nothing in or below this package is API: an app uses the types of {@code org.qelos4j}. */
@NullMarked
package org.qelos4j.micronaut.internal;

import org.jspecify.annotations.NullMarked;
