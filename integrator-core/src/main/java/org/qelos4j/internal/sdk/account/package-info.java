/** The calls about users: signing in, profiles and an admin's work. */
@NullMarked
package org.qelos4j.internal.sdk.account;

import org.jspecify.annotations.NullMarked;
