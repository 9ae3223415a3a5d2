/** Runs in the app's compiler, as part of Micronaut's annotation processor. */
@NullMarked
package org.qelos4j.micronaut.internal.processor;

import org.jspecify.annotations.NullMarked;
