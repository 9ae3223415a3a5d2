/** The README's Spring app. */
@NullMarked
package org.qelos4j.samples.consumer.spring;

import org.jspecify.annotations.NullMarked;
