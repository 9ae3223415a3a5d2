/** Cookies on their way from the browser and to it. */
@NullMarked
package org.qelos4j.internal.cookie;

import org.jspecify.annotations.NullMarked;
