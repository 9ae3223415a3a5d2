/** What a framework adapter touches. Apps do not need it. */
@NullMarked
package org.qelos4j.spi;

import org.jspecify.annotations.NullMarked;
