/** The gateway and the endpoints behind it. Not for use by apps. */
@NullMarked
package org.qelos4j.testkit.internal.api;

import org.jspecify.annotations.NullMarked;
