/** Gives the caller to parameters and beans. */
@NullMarked
package org.qelos4j.micronaut.internal.binding;

import org.jspecify.annotations.NullMarked;
