/** The checks that stop an app whose guards would not take effect. */
@NullMarked
package org.qelos4j.servlet.internal.startup;

import org.jspecify.annotations.NullMarked;
