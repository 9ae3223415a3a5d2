package org.qelos4j.testkit;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.qelos4j.testkit.internal.http.BodyCopy;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Urls;

/** A request that reached a {@link FakeQelos}. Its {@code toString} shows only the method and path. */
public final class Call {
    private final String method;
    private final String path;
    private final String query;
    private final Map<String, List<String>> headers;
    private final BodyCopy body;

    Call(Exchange exchange) {
        method = exchange.method();
        path = exchange.path();
        query = exchange.query();
        headers = exchange.headers();
        body = exchange.bodyCopy();
    }

    /** Returns the method. */
    public String method() {
        return method;
    }

    /** Returns the path as it was sent, not decoded. */
    public String path() {
        return path;
    }

    /** Returns the query as it was sent, without the {@code ?}, or an empty text. */
    public String query() {
        return query;
    }

    /** Returns the decoded values of a query parameter, in order. */
    public List<String> parameters(String name) {
        return List.copyOf(Urls.parseQuery(query).getOrDefault(name, List.of()));
    }

    /** Returns the first value of a header, whatever its letter case. */
    public Optional<String> header(String name) {
        return Optional.ofNullable(headers.get(name)).map(values -> values.get(0));
    }

    /** Returns all headers. The names are in lower case, and look-ups ignore case. */
    public Map<String, List<String>> headers() {
        Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.forEach((name, values) -> copy.put(name.toLowerCase(Locale.ROOT), List.copyOf(values)));
        return Collections.unmodifiableMap(copy);
    }

    /** Returns the first 8 KiB of the body, as UTF-8. A larger or chunked body shows as far as it has been read. */
    public String body() {
        return body.text();
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
