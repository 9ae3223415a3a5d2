/** Tokens, and who a call comes from. Not for use by apps. */
@NullMarked
package org.qelos4j.testkit.internal.auth;

import org.jspecify.annotations.NullMarked;
