/** Asks Qelos who a credential belongs to, as seldom as is safe. */
@NullMarked
package org.qelos4j.internal.identity;

import org.jspecify.annotations.NullMarked;
