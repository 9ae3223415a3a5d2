/** Checks queries and writes against a blueprint. */
@NullMarked
package org.qelos4j.internal.sdk.entity.query;

import org.jspecify.annotations.NullMarked;
