/** Copies blueprints and data from Qelos to files. Not API. */
@NullMarked
package org.qelos4j.maven.internal.dump;

import org.jspecify.annotations.NullMarked;
