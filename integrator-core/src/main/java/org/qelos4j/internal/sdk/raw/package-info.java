/** Requests that the app words itself, and their event streams. */
@NullMarked
package org.qelos4j.internal.sdk.raw;

import org.jspecify.annotations.NullMarked;
