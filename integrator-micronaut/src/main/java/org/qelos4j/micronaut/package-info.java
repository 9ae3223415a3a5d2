/**
 * Puts a Micronaut app in front of Qelos. Nothing here is public: the beans switch on from the class path, and an app
 * uses the types of {@code org.qelos4j}.
 */
@NullMarked
package org.qelos4j.micronaut;

import org.jspecify.annotations.NullMarked;
