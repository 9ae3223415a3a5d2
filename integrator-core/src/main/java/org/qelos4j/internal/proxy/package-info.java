/** Passes calls under /api on to Qelos. */
@NullMarked
package org.qelos4j.internal.proxy;

import org.jspecify.annotations.NullMarked;
