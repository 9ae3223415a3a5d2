/** What the goals share. Not API. */
@NullMarked
package org.qelos4j.maven.internal;

import org.jspecify.annotations.NullMarked;
