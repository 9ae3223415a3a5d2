/** HTTP plumbing that knows nothing of Qelos. Not for use by apps. */
@NullMarked
package org.qelos4j.testkit.internal.http;

import org.jspecify.annotations.NullMarked;
