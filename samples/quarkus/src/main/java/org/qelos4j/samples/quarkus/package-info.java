@NullMarked
package org.qelos4j.samples.quarkus;

import org.jspecify.annotations.NullMarked;
