/** Agents with scripted models, their threads, and what Qelos does to their answers. */
@NullMarked
package org.qelos4j.testkit.internal.ai;

import org.jspecify.annotations.NullMarked;
