/** Guards and exception mapping for Quarkus REST. */
@NullMarked
package org.qelos4j.quarkus.internal.rest;

import org.jspecify.annotations.NullMarked;
