/** The handler that is measured on Quarkus. */
@NullMarked
package org.qelos4j.benchmark.quarkus;

import org.jspecify.annotations.NullMarked;
