/** Writes the models under Micronaut Serde and Jackson Databind. */
@NullMarked
package org.qelos4j.micronaut.internal.json;

import org.jspecify.annotations.NullMarked;
