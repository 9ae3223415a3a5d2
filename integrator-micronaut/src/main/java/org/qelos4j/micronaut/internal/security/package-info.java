/** The bridge to Micronaut Security. */
@NullMarked
package org.qelos4j.micronaut.internal.security;

import org.jspecify.annotations.NullMarked;
