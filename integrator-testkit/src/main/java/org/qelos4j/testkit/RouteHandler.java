package org.qelos4j.testkit;

/** Serves a route that a test added with {@link FakeQelos#route}. */
@FunctionalInterface
public interface RouteHandler {
    /**
     * Answers one call, on a thread of its own, which may block. The reply ends when this returns.
     *
     * @throws Exception to fail the call. An {@code IOException}, or anything thrown once the headers are out, breaks
     *     the connection. Otherwise the answer is 500.
     */
    void handle(FakeExchange exchange) throws Exception;
}
