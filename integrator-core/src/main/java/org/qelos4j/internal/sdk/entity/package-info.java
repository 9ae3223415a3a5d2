/** The calls about entities. */
@NullMarked
package org.qelos4j.internal.sdk.entity;

import org.jspecify.annotations.NullMarked;
