/**
 * All of core's code that names Jackson. The jar holds it twice: as it is, for the host's Jackson 2, and relocated
 * with a Jackson of its own, for a host that has none.
 */
@NullMarked
package org.qelos4j.internal.jackson;

import org.jspecify.annotations.NullMarked;
