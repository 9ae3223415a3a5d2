/** What roles a caller has, and whether they are enough. */
@NullMarked
package org.qelos4j.internal.role;

import org.jspecify.annotations.NullMarked;
