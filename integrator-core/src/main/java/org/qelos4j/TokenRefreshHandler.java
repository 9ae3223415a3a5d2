package org.qelos4j;

/** Stores a refreshed token pair, in place of the default cookies. */
@FunctionalInterface
public interface TokenRefreshHandler {
    /**
     * Runs once for each request that takes on a new pair, so several times for one refresh when requests overlap. It
     * may run on an event loop, so it must not block. If it throws, the request fails.
     */
    void onRefresh(TokenRefresh refresh);
}
