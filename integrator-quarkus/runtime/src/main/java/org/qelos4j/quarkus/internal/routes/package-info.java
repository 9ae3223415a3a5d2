/** Knows which paths the app serves itself. */
@NullMarked
package org.qelos4j.quarkus.internal.routes;

import org.jspecify.annotations.NullMarked;
