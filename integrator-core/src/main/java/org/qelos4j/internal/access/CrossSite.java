package org.qelos4j.internal.access;

import java.util.Locale;
import java.util.Objects;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.spi.InboundRequest;

/** Detects cross-site writes, by the headers that browsers add and pages cannot forge. */
public final class CrossSite {
    private final Settings.Csrf settings;

    public CrossSite(Settings.Csrf settings) {
        this.settings = settings;
    }

    public static boolean isPreflight(InboundRequest inbound) {
        return inbound.method().equals("OPTIONS")
                && inbound.header("Origin") != null
                && inbound.header("Access-Control-Request-Method") != null
                && inbound.header("Transfer-Encoding") == null
                && Objects.requireNonNullElse(inbound.header("Content-Length"), "0")
                        .equals("0");
    }

    public boolean isUntrustedWrite(ParsedRequest request) {
        if (!settings.enabled() || request.isRead() || request.method().equals("OPTIONS")) {
            return false;
        }
        InboundRequest inbound = request.inbound();
        String origin = inbound.header("Origin");
        if (origin != null && settings.trustedOrigins().contains(origin.toLowerCase(Locale.ROOT))) {
            return false;
        }
        String fetchSite = inbound.header("Sec-Fetch-Site");
        if (fetchSite != null) {
            return !fetchSite.equals("same-origin") && !fetchSite.equals("none");
        }
        return origin != null && !isInboundHost(origin, inbound);
    }

    /** An HTTPS origin may arrive as HTTP, from behind a load balancer, but never the other way round. */
    private static boolean isInboundHost(String origin, InboundRequest inbound) {
        String host = inbound.authority().replaceFirst(inbound.secure() ? ":443$" : ":(80|443)$", "");
        return origin.equalsIgnoreCase("https://" + host)
                || (!inbound.secure() && origin.equalsIgnoreCase("http://" + host));
    }
}
