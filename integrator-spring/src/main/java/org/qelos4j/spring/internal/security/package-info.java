/** Makes a Qelos user known to Spring Security. */
@NullMarked
package org.qelos4j.spring.internal.security;

import org.jspecify.annotations.NullMarked;
