/** What every sample has to do, checked from outside its process. Each {@code *IT} class is one topic. */
@NullMarked
package org.qelos4j.contract;

import org.jspecify.annotations.NullMarked;
