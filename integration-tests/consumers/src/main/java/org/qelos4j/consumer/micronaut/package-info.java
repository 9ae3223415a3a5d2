/** The walk-through's Micronaut app. */
@NullMarked
package org.qelos4j.consumer.micronaut;

import org.jspecify.annotations.NullMarked;
