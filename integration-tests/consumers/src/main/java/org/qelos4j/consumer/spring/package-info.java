/** The walk-through's Spring app. */
@NullMarked
package org.qelos4j.consumer.spring;

import org.jspecify.annotations.NullMarked;
