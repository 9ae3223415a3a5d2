/** The walk-through's Quarkus app. */
@NullMarked
package org.qelos4j.consumer.quarkus;

import org.jspecify.annotations.NullMarked;
