/** What replicas share, and what each falls back on. */
@NullMarked
package org.qelos4j.internal.store;

import org.jspecify.annotations.NullMarked;
