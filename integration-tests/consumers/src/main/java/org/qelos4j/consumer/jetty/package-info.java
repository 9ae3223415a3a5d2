/** The walk-through's Jetty app. */
@NullMarked
package org.qelos4j.consumer.jetty;

import org.jspecify.annotations.NullMarked;
