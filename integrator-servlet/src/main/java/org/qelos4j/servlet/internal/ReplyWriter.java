package org.qelos4j.servlet.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.ResponseHeaders;

/** Writes core's replies to a servlet response. */
final class ReplyWriter {
    private static final Pattern BODY_HEADERS = Pattern.compile(
            "content-(?!security).*|etag|last-modified|expires|location|transfer-encoding", Pattern.CASE_INSENSITIVE);

    private ReplyWriter() {}

    static ResponseHeaders headersOf(HttpServletResponse response) {
        return new Headers(response);
    }

    private record Headers(HttpServletResponse response) implements ResponseHeaders {
        @Override
        public Collection<String> get(String name) {
            return response.containsHeader(name) ? response.getHeaders(name) : List.of();
        }

        @Override
        public void add(String name, String value) {
            response.addHeader(name, value);
        }

        @Override
        public void set(String name, String value) {
            response.setHeader(name, value);
        }
    }

    static void writeBody(Reply reply, HttpServletResponse response) throws IOException {
        if (reply instanceof Reply.Streamed streamed) {
            preventCompression(reply, response);
            StreamCopy.copy(streamed, response);
        } else {
            byte[] body = ((Reply.Whole) reply).body().getBytes(UTF_8);
            response.setContentLength(body.length);
            response.getOutputStream().write(body);
        }
    }

    /** Jetty and Tomcat compress even a part of a file, unless it names its encoding. */
    static void preventCompression(Reply reply, HttpServletResponse response) {
        if (reply instanceof Reply.Streamed streamed
                && streamed.forbidsCompression()
                && !response.containsHeader("Content-Encoding")) {
            response.setHeader("Content-Encoding", "identity");
        }
    }

    /** Keeps other headers, such as CORS's. After a mere {@code resetBuffer}, {@code getOutputStream} may throw. */
    static void discardBody(HttpServletResponse response) {
        Map<String, List<String>> kept = new LinkedHashMap<>();
        for (String name : response.getHeaderNames()) {
            if (!BODY_HEADERS.matcher(name).matches()) {
                kept.put(name, List.copyOf(response.getHeaders(name)));
            }
        }
        response.reset();
        kept.forEach((name, values) -> {
            response.setHeader(name, values.get(0));
            values.subList(1, values.size()).forEach(value -> response.addHeader(name, value));
        });
    }
}
