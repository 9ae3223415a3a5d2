/** Uploads. */
@NullMarked
package org.qelos4j.internal.sdk.file;

import org.jspecify.annotations.NullMarked;
