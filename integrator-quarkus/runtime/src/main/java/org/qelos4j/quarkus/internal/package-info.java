/** The extension's run-time half. Nothing in or below this package is API. */
@NullMarked
package org.qelos4j.quarkus.internal;

import org.jspecify.annotations.NullMarked;
