/** What the stand-in remembers. Not for use by apps. */
@NullMarked
package org.qelos4j.testkit.internal.store;

import org.jspecify.annotations.NullMarked;
