/** The extension's build steps. Nothing here is API. */
@NullMarked
package org.qelos4j.quarkus.deployment;

import org.jspecify.annotations.NullMarked;
