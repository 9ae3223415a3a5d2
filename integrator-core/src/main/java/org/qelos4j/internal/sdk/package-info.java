/** The SDK's implementation. */
@NullMarked
package org.qelos4j.internal.sdk;

import org.jspecify.annotations.NullMarked;
