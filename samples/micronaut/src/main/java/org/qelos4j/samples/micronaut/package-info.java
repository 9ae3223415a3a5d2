/** The sample app on Micronaut. */
@NullMarked
package org.qelos4j.samples.micronaut;

import org.jspecify.annotations.NullMarked;
