package org.qelos4j.servlet.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.qelos4j.spi.Reply;

/** Writes core's replies to a servlet response. */
final class Replies {
    private static final Pattern ABOUT_THE_BODY = Pattern.compile(
            "content-(?!security).*|etag|last-modified|expires|location|transfer-encoding", Pattern.CASE_INSENSITIVE);

    private Replies() {}

    static void writeBody(Reply reply, HttpServletResponse response) throws IOException {
        if (reply instanceof Reply.Streamed streamed) {
            StreamCopy.copy(streamed, response);
        } else {
            byte[] body = ((Reply.Whole) reply).body().getBytes(UTF_8);
            response.setContentLength(body.length);
            response.getOutputStream().write(body);
        }
    }

    /** Keeps the other headers, such as those of CORS. Only a full reset frees a response whose writer was taken. */
    static void discardBody(HttpServletResponse response) {
        Map<String, List<String>> kept = new LinkedHashMap<>();
        for (String name : response.getHeaderNames()) {
            if (!ABOUT_THE_BODY.matcher(name).matches()) {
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
