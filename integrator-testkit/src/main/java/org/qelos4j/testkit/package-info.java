/** An in-process stand-in for Qelos. Start at {@link org.qelos4j.testkit.FakeQelos}. */
@NullMarked
package org.qelos4j.testkit;

import org.jspecify.annotations.NullMarked;
