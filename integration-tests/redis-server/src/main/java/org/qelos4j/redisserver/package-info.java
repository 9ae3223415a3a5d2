/** A real Redis for tests. */
@NullMarked
package org.qelos4j.redisserver;

import org.jspecify.annotations.NullMarked;
