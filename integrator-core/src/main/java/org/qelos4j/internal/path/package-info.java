/** Request paths, and the patterns that match them. */
@NullMarked
package org.qelos4j.internal.path;

import org.jspecify.annotations.NullMarked;
