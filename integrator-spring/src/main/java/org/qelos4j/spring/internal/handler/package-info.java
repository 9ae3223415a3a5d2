/** Guards handlers, fills their parameters and answers their SDK exceptions. */
@NullMarked
package org.qelos4j.spring.internal.handler;

import org.jspecify.annotations.NullMarked;
