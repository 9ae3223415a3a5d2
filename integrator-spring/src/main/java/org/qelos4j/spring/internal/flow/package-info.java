/** Takes a request through the filters, to the app or to Qelos. */
@NullMarked
package org.qelos4j.spring.internal.flow;

import org.jspecify.annotations.NullMarked;
