/** A request on its way through the pipeline. */
@NullMarked
package org.qelos4j.internal.request;

import org.jspecify.annotations.NullMarked;
