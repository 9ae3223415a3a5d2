/** The Maven goals. Their parameters are the plugin's API; its classes are not. */
@NullMarked
package org.qelos4j.maven;

import org.jspecify.annotations.NullMarked;
