/** Translates between Vert.x and the pipeline. */
@NullMarked
package org.qelos4j.quarkus.internal.http;

import org.jspecify.annotations.NullMarked;
