/** Remembers things for a while. */
@NullMarked
package org.qelos4j.internal.cache;

import org.jspecify.annotations.NullMarked;
