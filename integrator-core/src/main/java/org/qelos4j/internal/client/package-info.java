/** One call to Qelos, with its credential, retries and errors. */
@NullMarked
package org.qelos4j.internal.client;

import org.jspecify.annotations.NullMarked;
