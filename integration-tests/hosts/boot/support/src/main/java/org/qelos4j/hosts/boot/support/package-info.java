/** What the Boot hosts share. */
@NullMarked
package org.qelos4j.hosts.boot.support;

import org.jspecify.annotations.NullMarked;
