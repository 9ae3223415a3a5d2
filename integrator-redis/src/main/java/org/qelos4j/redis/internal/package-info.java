/** The shared store on Redis. Core finds it when {@code qelos.redis.url} is set, and an app never names it. */
@NullMarked
package org.qelos4j.redis.internal;

import org.jspecify.annotations.NullMarked;
