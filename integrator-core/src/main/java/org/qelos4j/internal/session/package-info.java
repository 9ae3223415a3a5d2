/** The credential that one request acts with, and the cookies that it gathers. */
@NullMarked
package org.qelos4j.internal.session;

import org.jspecify.annotations.NullMarked;
