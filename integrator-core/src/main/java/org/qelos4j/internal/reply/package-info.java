/** Builds the replies that core sends to a browser. */
@NullMarked
package org.qelos4j.internal.reply;

import org.jspecify.annotations.NullMarked;
