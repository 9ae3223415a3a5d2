/** What an app touches: the integrator, its configuration, and each request's context. */
@NullMarked
package org.qelos4j;

import org.jspecify.annotations.NullMarked;
