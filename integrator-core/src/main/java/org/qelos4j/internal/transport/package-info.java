/** HTTP calls to Qelos, their deadlines and the threads that wait for them. */
@NullMarked
package org.qelos4j.internal.transport;

import org.jspecify.annotations.NullMarked;
