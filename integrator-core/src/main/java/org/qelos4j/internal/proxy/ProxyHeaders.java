package org.qelos4j.internal.proxy;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.spi.InboundRequest;

/** Which headers cross the proxy. */
final class ProxyHeaders {
    private static final Set<String> HOP_BY_HOP = Set.of(
            "connection",
            "http2-settings",
            "keep-alive",
            "proxy-authenticate",
            "proxy-authorization",
            "proxy-connection",
            "te",
            "trailer",
            "transfer-encoding",
            "upgrade");

    /**
     * Not sent to Qelos: our HTTP client sets them itself, Qelos would trust them, or they may hold the host's
     * credentials.
     */
    private static final Set<String> NOT_FOR_QELOS = Set.of(
            "content-length",
            "expect",
            "host",
            "internal_secret",
            "tenant",
            "tenanthost",
            "user",
            "authorization",
            "cookie");

    /**
     * Not sent to the browser: cookies are rewritten first, and the rest would set Qelos's policy for the app's
     * origin.
     */
    private static final Set<String> NOT_FOR_BROWSER = Set.of("set-cookie", "alt-svc", "strict-transport-security");

    /**
     * What gateways and CDNs say about a request: its address, host, scheme, path, method, certificate or user. One in
     * front of Qelos could take a client's word for it.
     */
    private static final Pattern CLAIMS = Pattern.compile(String.join(
            "|",
            "(x-)?forwarded(-.*)?",
            "(.*-)?(client|real|remote|connecting|originating|source|user|viewer|socket)-?(ip|ipv6|addr|address)",
            "x-(original|rewrite|envoy|auth-request|remote|ssl|client-cert|amzn-oidc|amzn-mtls|ms-client-principal)(-.*)?",
            "x-(goog-iap|goog-authenticated|appengine|azure|arr|iis|vercel)-.*",
            "(cf|cloudfront|fastly|fly|akamai|ssl-client|client-cert|remote)(-.*)?",
            "x-(host|scheme|url-scheme|http-host-override|proxyuser-ip)|front-end-https|proxy",
            "x-(http-)?method(-override)?"));

    private ProxyHeaders() {}

    static List<Map.Entry<String, String>> toQelos(InboundRequest request, Map<String, String> credential) {
        Set<String> done = namedBy(request.headers("Connection"));
        List<Map.Entry<String, String>> headers = new ArrayList<>();
        boolean apiKey = false;
        for (String name : request.headerNames()) {
            String folded = name.toLowerCase(Locale.ROOT);
            boolean dropped = HOP_BY_HOP.contains(folded)
                    || NOT_FOR_QELOS.contains(folded)
                    || isClaim(folded)
                    || folded.startsWith(":");
            if (!dropped && done.add(folded)) {
                request.headers(name).forEach(value -> headers.add(Map.entry(name, value)));
                apiKey |= folded.equals("x-api-key");
            }
        }
        // Qelos gets one credential, because a stale cookie would mask a good Bearer.
        if (!apiKey) {
            headers.addAll(credential.entrySet());
        }
        headers.add(Map.entry("X-Forwarded-For", request.remoteAddress()));
        return headers;
    }

    private static boolean isClaim(String name) {
        // The first tests spare most headers the pattern. Some servers read an underscore as a hyphen.
        return !name.startsWith("accept")
                && !name.startsWith("sec-")
                && !name.startsWith("content-")
                && CLAIMS.matcher(name.replace('_', '-')).matches();
    }

    static Map<String, List<String>> toBrowser(HttpHeaders upstream, Settings.Upstream settings, String appPrefix) {
        Set<String> named = namedBy(upstream.allValues("Connection"));
        Map<String, List<String>> headers = new LinkedHashMap<>();
        upstream.map().forEach((name, values) -> {
            String folded = name.toLowerCase(Locale.ROOT);
            if (folded.equals("location")) {
                headers.put(name, List.of(location(values.get(0), settings, appPrefix)));
            } else if (!HOP_BY_HOP.contains(folded)
                    && !NOT_FOR_BROWSER.contains(folded)
                    && !named.contains(folded)
                    && !folded.startsWith("access-control-")) {
                headers.put(name, values);
            }
        });
        return headers;
    }

    private static String location(String location, Settings.Upstream settings, String appPrefix) {
        String path = after(settings.publicUrl(), after(settings.target(), location));
        return path.matches("/api([/?#].*)?") ? appPrefix + path : location;
    }

    private static String after(@Nullable URI base, String url) {
        String prefix = base == null ? "" : base.toString();
        return url.regionMatches(true, 0, prefix + "/", 0, prefix.length() + 1) ? url.substring(prefix.length()) : url;
    }

    private static Set<String> namedBy(List<String> connection) {
        Set<String> names = new HashSet<>();
        for (String header : connection) {
            for (String name : header.split(",", -1)) {
                names.add(name.strip().toLowerCase(Locale.ROOT));
            }
        }
        return names;
    }
}
