/** Sets up the behaviour tests over HTTP alone, so that they run unchanged on the stand-in and on a real Qelos. */
@NullMarked
package org.qelos4j.tenant;

import org.jspecify.annotations.NullMarked;
