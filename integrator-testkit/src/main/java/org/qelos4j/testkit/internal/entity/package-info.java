/** Validating, finding and showing entities. Not for use by apps. */
@NullMarked
package org.qelos4j.testkit.internal.entity;

import org.jspecify.annotations.NullMarked;
