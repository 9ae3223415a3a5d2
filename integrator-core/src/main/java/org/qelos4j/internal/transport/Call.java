package org.qelos4j.internal.transport;

import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One request to Qelos.
 *
 * @param target the encoded path and query, from the first slash
 */
public record Call(String method, String target, List<Map.Entry<String, String>> headers, BodyPublisher body) {
    public static Call of(String method, String target) {
        return new Call(method, target, List.of(), BodyPublishers.noBody());
    }

    public Call withHeaders(Map<String, String> more) {
        List<Map.Entry<String, String>> all = new ArrayList<>(headers);
        all.addAll(more.entrySet());
        return new Call(method, target, all, body);
    }

    public Call withBody(String contentType, byte[] bytes) {
        return new Call(method, target, headers, BodyPublishers.ofByteArray(bytes))
                .withHeaders(Map.of("Content-Type", contentType));
    }

    public Call withJson(byte[] json) {
        return withBody("application/json", json);
    }

    public boolean isRead() {
        return method.equals("GET") || method.equals("HEAD");
    }

    public String path() {
        int query = target.indexOf('?');
        return query < 0 ? target : target.substring(0, query);
    }

    /** Without the query and headers, which can hold tokens. */
    @Override
    public String toString() {
        return method + " " + path();
    }
}
