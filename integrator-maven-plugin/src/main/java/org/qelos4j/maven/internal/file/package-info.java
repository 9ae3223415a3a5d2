/** The files that the goals read and write. Not API. */
@NullMarked
package org.qelos4j.maven.internal.file;

import org.jspecify.annotations.NullMarked;
