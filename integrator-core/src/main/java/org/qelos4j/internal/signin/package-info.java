/** The sign-in routes. */
@NullMarked
package org.qelos4j.internal.signin;

import org.jspecify.annotations.NullMarked;
