package org.qelos4j.internal.access;

import java.util.Locale;
import java.util.Objects;
import org.qelos4j.QelosEvent;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.cookie.Site;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.spi.InboundRequest;
import org.qelos4j.spi.Reply;

/** Detects cross-site writes and handshakes, by the headers that browsers add and pages cannot forge. */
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

    /** A handshake counts as a write, since any page may open a socket and then send and read on it. */
    public boolean isUntrustedWrite(ParsedRequest request) {
        boolean safe = request.isRead() || request.method().equals("OPTIONS");
        return (!safe || request.isHandshake()) && isUntrusted(request);
    }

    public boolean isUntrusted(ParsedRequest request) {
        if (!settings.enabled()) {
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
        return origin != null && !isOwn(origin, request.site());
    }

    public static Reply.Whole refuse(ParsedRequest request) {
        request.report(QelosEvent.Type.CROSS_SITE_REFUSED, null, null, false);
        return Problem.CSRF_REJECTED.reply();
    }

    /** An HTTPS origin may arrive as HTTP, from behind a load balancer, but never the other way round. */
    private static boolean isOwn(String origin, Site site) {
        String host = site.authority().replaceFirst(site.secure() ? ":443$" : ":(80|443)$", "");
        return origin.equalsIgnoreCase("https://" + host)
                || (!site.secure() && origin.equalsIgnoreCase("http://" + host));
    }
}
