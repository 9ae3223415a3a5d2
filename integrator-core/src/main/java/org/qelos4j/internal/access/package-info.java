/** Decides where a caller may go. */
@NullMarked
package org.qelos4j.internal.access;

import org.jspecify.annotations.NullMarked;
