/** Guards and exception mapping for Jakarta REST. */
@NullMarked
package org.qelos4j.servlet.internal.rest;

import org.jspecify.annotations.NullMarked;
