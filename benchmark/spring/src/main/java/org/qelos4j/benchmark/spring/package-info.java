/** The handler that is measured on Spring. */
@NullMarked
package org.qelos4j.benchmark.spring;

import org.jspecify.annotations.NullMarked;
