@NullMarked
package org.qelos4j.hosts.quarkus.support;

import org.jspecify.annotations.NullMarked;
