/** How often a caller may come. */
@NullMarked
package org.qelos4j.internal.limit;

import org.jspecify.annotations.NullMarked;
