/** Short request bodies that core reads by itself. */
@NullMarked
package org.qelos4j.internal.body;

import org.jspecify.annotations.NullMarked;
