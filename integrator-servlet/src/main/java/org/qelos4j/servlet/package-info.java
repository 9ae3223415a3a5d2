/** Qelos for any Jakarta Servlet 6 container. */
@NullMarked
package org.qelos4j.servlet;

import org.jspecify.annotations.NullMarked;
