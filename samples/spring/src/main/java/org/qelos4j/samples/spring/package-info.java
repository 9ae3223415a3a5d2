/** The sample app on Spring Boot. */
@NullMarked
package org.qelos4j.samples.spring;

import org.jspecify.annotations.NullMarked;
