/** Reads {@code @RequireUser} from classes. */
@NullMarked
package org.qelos4j.servlet.internal.guard;

import org.jspecify.annotations.NullMarked;
