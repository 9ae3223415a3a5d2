/** Reads and writes Qelos's data exactly as it is stored, which the SDK's typed calls may refuse or tidy. */
@NullMarked
package org.qelos4j.maven.internal.stored;

import org.jspecify.annotations.NullMarked;
