/** What the samples have in common, none of which a real app needs. */
@NullMarked
package org.qelos4j.samples.shared;

import org.jspecify.annotations.NullMarked;
