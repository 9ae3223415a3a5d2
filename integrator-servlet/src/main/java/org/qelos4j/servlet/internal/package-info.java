/** Shared with the Spring adapter. It is not API, and may change in any release. */
@NullMarked
package org.qelos4j.servlet.internal;

import org.jspecify.annotations.NullMarked;
