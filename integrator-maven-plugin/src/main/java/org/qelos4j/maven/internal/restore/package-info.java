/** Copies a dump into Qelos. Not API. */
@NullMarked
package org.qelos4j.maven.internal.restore;

import org.jspecify.annotations.NullMarked;
