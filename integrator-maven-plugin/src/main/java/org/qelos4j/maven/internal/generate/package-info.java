/** Turns blueprint files into Java records. Not API. */
@NullMarked
package org.qelos4j.maven.internal.generate;

import org.jspecify.annotations.NullMarked;
