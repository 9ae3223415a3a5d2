package org.qelos4j;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Flow;
import org.qelos4j.spi.InboundRequest;

/** A request with no framework behind it. */
final class TestRequest implements InboundRequest {
    private final String method;
    private final String[] target;
    private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private byte[] body = new byte[0];
    private String contextPath = "";
    private String address = "192.0.2.1";
    private AppRoute appRoute = AppRoute.NONE;
    private volatile boolean committed;

    TestRequest(String method, String target) {
        this.method = method;
        this.target = target.split("\\?", 2);
    }

    static TestRequest get(String target) {
        return new TestRequest("GET", target);
    }

    static TestRequest post(String target) {
        return new TestRequest("POST", target);
    }

    TestRequest with(String header, String value) {
        headers.computeIfAbsent(header, any -> new ArrayList<>()).add(value);
        return this;
    }

    TestRequest cookie(String cookies) {
        return with("Cookie", cookies);
    }

    TestRequest bearer(String token) {
        return with("Authorization", "Bearer " + token);
    }

    TestRequest json(String json) {
        return content("application/json", json);
    }

    TestRequest form(String fields) {
        return content("application/x-www-form-urlencoded", fields);
    }

    TestRequest content(String type, String text) {
        return content(type, text.getBytes(UTF_8));
    }

    TestRequest content(String type, byte[] bytes) {
        body = bytes;
        return with("Content-Type", type).with("Content-Length", Integer.toString(body.length));
    }

    TestRequest chunked() {
        headers.remove("Content-Length");
        return with("Transfer-Encoding", "chunked");
    }

    TestRequest under(String path) {
        contextPath = path;
        return this;
    }

    TestRequest routed(AppRoute route) {
        appRoute = route;
        return this;
    }

    TestRequest from(String client) {
        address = client;
        return this;
    }

    TestRequest commit() {
        committed = true;
        return this;
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public String rawPath() {
        return target[0];
    }

    @Override
    public String rawQuery() {
        return target.length > 1 ? target[1] : null;
    }

    @Override
    public String contextPath() {
        return contextPath;
    }

    @Override
    public List<String> headers(String name) {
        return headers.getOrDefault(name, List.of());
    }

    @Override
    public Collection<String> headerNames() {
        return headers.keySet();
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
        return address;
    }

    @Override
    public AppRoute appRoute() {
        return appRoute;
    }

    @Override
    public Flow.Publisher<ByteBuffer> body() {
        return BodyPublishers.ofByteArray(body);
    }

    @Override
    public boolean responseCommitted() {
        return committed;
    }
}
