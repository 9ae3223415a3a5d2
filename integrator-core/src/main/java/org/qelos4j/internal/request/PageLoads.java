package org.qelos4j.internal.request;

import org.qelos4j.internal.text.HeaderValue;

/** Tells a browser that will show the reply from a script that will parse it. */
public final class PageLoads {
    private PageLoads() {}

    /** Whether the request loads a page or submits a form. */
    public static boolean showsReply(ParsedRequest request) {
        boolean navigable = request.isRead()
                || (request.method().equals("POST")
                        && !HeaderValue.parse(request.header("Content-Type").orElse(""))
                                .type()
                                .endsWith("json"));
        return navigable && prefersHtml(request) && !isScripted(request) && !request.isHandshake();
    }

    private static boolean isScripted(ParsedRequest request) {
        // A navigation that a service worker passes on has no destination either.
        boolean fetched = request.header("Sec-Fetch-Dest").orElse("").equals("empty")
                && !request.header("Sec-Fetch-Mode").orElse("").equals("navigate");
        return fetched || request.header("X-Requested-With").orElse("").equalsIgnoreCase("XMLHttpRequest");
    }

    private static boolean prefersHtml(ParsedRequest request) {
        double html = 0;
        double json = 0;
        for (String range :
                String.join(",", request.inbound().headers("Accept")).split(",", -1)) {
            HeaderValue accepted = HeaderValue.parse(range);
            if (accepted.type().equals("text/html")) {
                html = quality(accepted);
            } else if (accepted.type().equals("application/json")) {
                json = quality(accepted);
            }
        }
        return html > json;
    }

    private static double quality(HeaderValue accepted) {
        String given = accepted.parameter("q");
        return given.matches("0(\\.\\d{0,3})?") ? Double.parseDouble(given) : 1;
    }
}
