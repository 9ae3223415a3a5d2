/** Immutable values that Qelos returns. */
@NullMarked
package org.qelos4j.model;

import org.jspecify.annotations.NullMarked;
