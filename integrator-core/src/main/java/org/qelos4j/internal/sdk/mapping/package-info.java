/** Turns apps' records, beans and enums into plain JSON values and back. */
@NullMarked
package org.qelos4j.internal.sdk.mapping;

import org.jspecify.annotations.NullMarked;
