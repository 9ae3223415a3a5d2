/** Puts the steps in order. */
@NullMarked
package org.qelos4j.internal.pipeline;

import org.jspecify.annotations.NullMarked;
