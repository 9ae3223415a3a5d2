/** Guards the methods of beans, and stops start-up where a guard cannot take effect. It needs no Spring MVC. */
@NullMarked
package org.qelos4j.spring.internal.guard;

import org.jspecify.annotations.NullMarked;
