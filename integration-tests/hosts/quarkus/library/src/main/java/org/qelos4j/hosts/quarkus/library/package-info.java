@NullMarked
package org.qelos4j.hosts.quarkus.library;

import org.jspecify.annotations.NullMarked;
