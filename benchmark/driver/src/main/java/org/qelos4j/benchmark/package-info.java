/** Runs the benchmark. */
@NullMarked
package org.qelos4j.benchmark;

import org.jspecify.annotations.NullMarked;
