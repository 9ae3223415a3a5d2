package org.qelos4j.testkit.internal.auth;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.store.Tenant;

/** Reads and writes the session cookie. */
public final class SessionCookie {
    private static final DateTimeFormatter EXPIRES = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US)
            .withZone(ZoneOffset.UTC);

    private final Clock clock;
    private final Tokens tokens;
    private final String name;

    public SessionCookie(Tenant tenant, Tokens tokens) {
        this.clock = tenant.clock;
        this.tokens = tokens;
        this.name = "qlt_" + tenant.id.substring(0, Math.min(8, tenant.id.length()));
    }

    public String name() {
        return name;
    }

    public static String hostName(String host) {
        return host.replaceFirst(":\\d+$", "").toLowerCase(Locale.ROOT);
    }

    @Nullable
    String read(Exchange exchange) {
        String value = find(exchange, name);
        return value != null ? value : find(exchange, "token");
    }

    public void issue(Exchange exchange, ObjectNode claims) {
        set(exchange, tokens.session(claims, Duration.ZERO), Tokens.SESSION_LIFE.toSeconds());
    }

    public void expire(Exchange exchange) {
        set(exchange, "", -1);
    }

    private void set(Exchange exchange, String value, long maxAge) {
        exchange.addHeader(
                "Set-Cookie",
                name + "=" + value + "; Max-Age=" + maxAge + "; Domain="
                        + hostName(String.valueOf(exchange.header("Host")))
                        + "; Path=/api; Expires="
                        + EXPIRES.format(clock.instant().plusSeconds(maxAge))
                        + "; HttpOnly; Secure; SameSite=None");
    }

    private static @Nullable String find(Exchange exchange, String cookieName) {
        for (String header : exchange.headers("Cookie")) {
            for (String cookie : header.split(";", -1)) {
                String[] parts = cookie.split("=", 2);
                if (parts.length == 2 && parts[0].strip().equals(cookieName) && !parts[1].isBlank()) {
                    String value = parts[1].strip();
                    boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
                    return quoted ? value.substring(1, value.length() - 1) : value;
                }
            }
        }
        return null;
    }
}
