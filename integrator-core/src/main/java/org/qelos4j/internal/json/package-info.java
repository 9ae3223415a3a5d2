/** JSON, on a mapper of our own. */
@NullMarked
package org.qelos4j.internal.json;

import org.jspecify.annotations.NullMarked;
