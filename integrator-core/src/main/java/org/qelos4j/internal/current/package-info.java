/** The context of the request that a thread is serving. */
@NullMarked
package org.qelos4j.internal.current;

import org.jspecify.annotations.NullMarked;
