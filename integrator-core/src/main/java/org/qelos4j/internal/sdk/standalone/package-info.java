/** The SDK outside a web request, which keeps its own credential. */
@NullMarked
package org.qelos4j.internal.sdk.standalone;

import org.jspecify.annotations.NullMarked;
