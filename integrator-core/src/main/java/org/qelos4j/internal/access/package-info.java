/** Who may go where, and what the rest are told. */
@NullMarked
package org.qelos4j.internal.access;

import org.jspecify.annotations.NullMarked;
