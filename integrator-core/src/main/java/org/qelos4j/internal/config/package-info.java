/** The settings, their defaults and their checks. */
@NullMarked
package org.qelos4j.internal.config;

import org.jspecify.annotations.NullMarked;
