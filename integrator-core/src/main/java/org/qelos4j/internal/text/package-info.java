/** Parsing and escaping of small pieces of text. */
@NullMarked
package org.qelos4j.internal.text;

import org.jspecify.annotations.NullMarked;
