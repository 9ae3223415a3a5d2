/** The sample app as plain servlets on embedded Jetty. */
@NullMarked
package org.qelos4j.samples.jetty;

import org.jspecify.annotations.NullMarked;
