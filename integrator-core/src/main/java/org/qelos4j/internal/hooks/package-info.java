/** The path at which Qelos calls the app. */
@NullMarked
package org.qelos4j.internal.hooks;

import org.jspecify.annotations.NullMarked;
