/** Converts between JSON and an app's own records. */
@NullMarked
package org.qelos4j.internal.mapping;

import org.jspecify.annotations.NullMarked;
