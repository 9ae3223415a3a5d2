/** The handler that is measured on Jetty. */
@NullMarked
package org.qelos4j.benchmark.jetty;

import org.jspecify.annotations.NullMarked;
