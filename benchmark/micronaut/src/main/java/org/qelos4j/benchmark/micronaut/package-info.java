/** The handler that is measured on Micronaut. */
@NullMarked
package org.qelos4j.benchmark.micronaut;

import org.jspecify.annotations.NullMarked;
