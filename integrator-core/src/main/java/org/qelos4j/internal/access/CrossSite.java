package org.qelos4j.internal.access;

import java.util.Locale;
import java.util.Objects;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.request.Visit;
import org.qelos4j.spi.InboundRequest;

/** Tells a write that another site made a browser send, by the headers that browsers add and pages cannot forge. */
public final class CrossSite {
    private final Settings.Csrf settings;

    public CrossSite(Settings.Csrf settings) {
        this.settings = settings;
    }

    public static boolean isPreflight(InboundRequest request) {
        return request.method().equals("OPTIONS")
                && request.header("Origin") != null
                && request.header("Access-Control-Request-Method") != null
                && request.header("Transfer-Encoding") == null
                && Objects.requireNonNullElse(request.header("Content-Length"), "0")
                        .equals("0");
    }

    public boolean isUntrustedWrite(Visit visit) {
        if (!settings.enabled() || visit.isRead() || visit.method().equals("OPTIONS")) {
            return false;
        }
        InboundRequest request = visit.request();
        String origin = request.header("Origin");
        if (origin != null && settings.trustedOrigins().contains(origin.toLowerCase(Locale.ROOT))) {
            return false;
        }
        String fetchSite = request.header("Sec-Fetch-Site");
        if (fetchSite != null) {
            return !fetchSite.equals("same-origin") && !fetchSite.equals("none");
        }
        return origin != null && !isInboundHost(origin, request);
    }

    /** An HTTPS origin may arrive as HTTP, from behind a load balancer, but never the other way round. */
    private static boolean isInboundHost(String origin, InboundRequest request) {
        String host = request.authority().replaceFirst(request.secure() ? ":443$" : ":(80|443)$", "");
        return origin.equalsIgnoreCase("https://" + host)
                || (!request.secure() && origin.equalsIgnoreCase("http://" + host));
    }
}
