package org.qelos4j.benchmark;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.InboundRequest;

/** A GET with a cookie, and no framework behind it. */
record CookieRequest(String rawPath, String cookie) implements InboundRequest {
    @Override
    public String method() {
        return "GET";
    }

    @Override
    public @Nullable String rawQuery() {
        return null;
    }

    @Override
    public String contextPath() {
        return "";
    }

    @Override
    public List<String> headers(String name) {
        return name.equalsIgnoreCase("Cookie") ? List.of(cookie) : List.of();
    }

    @Override
    public Collection<String> headerNames() {
        return List.of("Cookie");
    }

    @Override
    public boolean secure() {
        return true;
    }

    @Override
    public String authority() {
        return "app.example.test";
    }

    @Override
    public String remoteAddress() {
        return "127.0.0.1";
    }

    @Override
    public AppRoute appRoute() {
        return AppRoute.SPECIFIC;
    }

    @Override
    public Flow.Publisher<ByteBuffer> body() {
        return BodyPublishers.noBody();
    }

    @Override
    public boolean responseCommitted() {
        return false;
    }
}
