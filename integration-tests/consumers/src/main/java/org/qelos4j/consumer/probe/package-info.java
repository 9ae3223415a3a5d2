/** Checks a consumer app from the outside. */
@NullMarked
package org.qelos4j.consumer.probe;

import org.jspecify.annotations.NullMarked;
