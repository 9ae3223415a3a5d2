/** A client for Qelos's API. */
@NullMarked
package org.qelos4j.sdk;

import org.jspecify.annotations.NullMarked;
