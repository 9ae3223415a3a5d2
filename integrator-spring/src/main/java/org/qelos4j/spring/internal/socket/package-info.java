/** Gives STOMP handlers the user of their socket's handshake. */
@NullMarked
package org.qelos4j.spring.internal.socket;

import org.jspecify.annotations.NullMarked;
