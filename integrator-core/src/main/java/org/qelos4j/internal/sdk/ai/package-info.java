/** Chats with agents. */
@NullMarked
package org.qelos4j.internal.sdk.ai;

import org.jspecify.annotations.NullMarked;
