/** The calls about workspaces, invites, blueprints, blocks, configurations and lambdas. */
@NullMarked
package org.qelos4j.internal.sdk.resource;

import org.jspecify.annotations.NullMarked;
