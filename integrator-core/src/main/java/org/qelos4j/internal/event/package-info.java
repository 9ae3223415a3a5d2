/** Events for listeners. */
@NullMarked
package org.qelos4j.internal.event;

import org.jspecify.annotations.NullMarked;
