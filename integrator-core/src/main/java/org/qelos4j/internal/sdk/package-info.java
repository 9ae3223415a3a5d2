/** Puts the typed calls together as one SDK. */
@NullMarked
package org.qelos4j.internal.sdk;

import org.jspecify.annotations.NullMarked;
