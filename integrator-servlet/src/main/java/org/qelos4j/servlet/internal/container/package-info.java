/** What the servlet API does not tell about an app, and has to be asked of its container. */
@NullMarked
package org.qelos4j.servlet.internal.container;

import org.jspecify.annotations.NullMarked;
