package org.qelos4j.spi;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** A framework's request. Core asks only for what it needs, so an implementation should work nothing out up front. */
public interface InboundRequest {
    /** Whether the app has a route of its own for a request. */
    enum AppRoute {
        NONE,
        /** A route that matches every path, such as a page fallback. It wins over the proxy, but not over sign-in. */
        CATCH_ALL,
        /** A route for this path, even if for another method. It always wins. */
        SPECIFIC
    }

    String method();

    /** The whole path as it was sent: not decoded, not normalized, and with the context path. */
    String rawPath();

    /** The query as it was sent, without the question mark. */
    @Nullable
    String rawQuery();

    /** Where the app is mounted: empty text, or a path such as {@code /shop} with no trailing slash. */
    String contextPath();

    /**
     * What a proxy took off the front of the path, such as {@code /shop}, if the framework is set to believe it and has
     * not made it part of the context path. Otherwise empty text.
     */
    default String forwardedPrefix() {
        return "";
    }

    /** The path below the context path as the framework's router reads it, if known. Guards apply to it too. */
    default @Nullable String routedPath() {
        return null;
    }

    /** Every value of a header, whatever the letter case of its name. */
    List<String> headers(String name);

    /** The first value of a header. */
    default @Nullable String header(String name) {
        List<String> values = headers(name);
        return values.isEmpty() ? null : values.get(0);
    }

    Collection<String> headerNames();

    /** Whether the browser used HTTPS. The framework decides how far to trust {@code X-Forwarded-*}. */
    boolean secure();

    /** The host that the browser asked for, with its port if it has one. */
    String authority();

    /** The client's IP address. */
    String remoteAddress();

    /** Asked only about paths that the proxy or a sign-in route could serve. */
    AppRoute appRoute();

    /**
     * The body. Core subscribes at most once, and subscribes, requests and cancels on the request's executor. It keeps
     * the buffers that it is given.
     */
    Flow.Publisher<ByteBuffer> body();

    /**
     * Whether a write that has neither {@code Content-Length} nor {@code Transfer-Encoding} has a body, as it can from
     * HTTP/2 on. Say true if it is too early to tell.
     */
    default boolean hasBody() {
        return header("Content-Type") != null;
    }

    /** Whether earlier code has read the body. Asked only of a request that has one, before {@link #body()}. */
    default boolean bodyConsumed() {
        return false;
    }

    /** Registers an action for when the client leaves, if the framework can tell. */
    default void onDisconnect(Runnable action) {}

    /** Whether it is too late to add a header. Any thread may ask, and it stays true after the request has ended. */
    boolean responseCommitted();
}
