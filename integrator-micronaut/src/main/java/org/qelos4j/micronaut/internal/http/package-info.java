/** Translates between Micronaut's server and the pipeline. */
@NullMarked
package org.qelos4j.micronaut.internal.http;

import org.jspecify.annotations.NullMarked;
