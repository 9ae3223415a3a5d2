/** Turns a query into parameters that Qelos answers rightly, or refuses it. */
@NullMarked
package org.qelos4j.internal.sdk.query;

import org.jspecify.annotations.NullMarked;
