/** The bridge to Quarkus Security. */
@NullMarked
package org.qelos4j.quarkus.internal.security;

import org.jspecify.annotations.NullMarked;
