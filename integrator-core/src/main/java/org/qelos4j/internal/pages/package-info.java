/** The pages on which a browser signs in, and those that explain a refusal. */
@NullMarked
package org.qelos4j.internal.pages;

import org.jspecify.annotations.NullMarked;
