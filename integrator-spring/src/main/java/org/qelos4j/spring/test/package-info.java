/** Signs MockMvc's requests in. It needs the test kit, whose stand-in issues the sessions, so no check is skipped. */
@NullMarked
package org.qelos4j.spring.test;

import org.jspecify.annotations.NullMarked;
