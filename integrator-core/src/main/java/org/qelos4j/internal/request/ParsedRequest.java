package org.qelos4j.internal.request;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosEvent;
import org.qelos4j.QelosRequest;
import org.qelos4j.internal.cookie.Cookie;
import org.qelos4j.internal.cookie.Site;
import org.qelos4j.internal.event.Events;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.text.Form;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.spi.InboundRequest;

/** A request, with what every step needs to know about it worked out once. */
public final class ParsedRequest implements QelosRequest {
    /** The length of a body that is there, but does not say how long it is. */
    public static final long UNKNOWN_LENGTH = -1;

    public static final String BODY_CONSUMED = "An earlier filter has consumed the request's body, perhaps by reading"
            + " a request parameter. Run the Qelos filter before it.";

    private static final List<String> TRACING_HEADERS = List.of("X-Request-Id", "traceparent");
    private static final int LONGEST_TRACING_VALUE = 256;
    private static final int LONGEST_ADDRESS = 80;

    private final InboundRequest inbound;
    private final Executor executor;
    private final Events events;
    private final @Nullable Site publicSite;
    private final String method;
    private final RequestPath path;
    // Read now, since an SDK call may outlive the framework's request object.
    private final Map<String, String> tracing;

    private @Nullable String clientAddress;
    private volatile boolean guarded;

    public ParsedRequest(InboundRequest inbound, Executor executor, Events events, @Nullable Site publicSite) {
        this.publicSite = publicSite;
        this.inbound = inbound;
        this.executor = executor;
        this.events = events;
        this.method = inbound.method();
        this.path = pathOf(inbound);
        this.tracing = tracingOf(inbound);
    }

    public static RequestPath pathOf(InboundRequest inbound) {
        return RequestPath.of(inbound.rawPath(), inbound.contextPath(), inbound.routedPath());
    }

    private static Map<String, String> tracingOf(InboundRequest inbound) {
        Map<String, String> tracing = Map.of();
        for (int i = 0; i < TRACING_HEADERS.size(); i++) {
            String name = TRACING_HEADERS.get(i);
            String value = inbound.header(name);
            if (value != null && value.length() <= LONGEST_TRACING_VALUE && isPrintable(value)) {
                tracing = new HashMap<>(tracing);
                tracing.put(name, value);
            }
        }
        return tracing;
    }

    public InboundRequest inbound() {
        return inbound;
    }

    public RequestPath requestPath() {
        return path;
    }

    public Map<String, String> tracing() {
        return tracing;
    }

    /** Safe to log, though a framework may have taken it from a header. The first call has to be on the request's thread. */
    public String clientAddress() {
        if (clientAddress == null) {
            String given = Objects.requireNonNullElse(inbound.remoteAddress(), "");
            clientAddress = given.length() <= LONGEST_ADDRESS && isPrintable(given) ? given : "unreadable";
        }
        return clientAddress;
    }

    private static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    public Executor executor() {
        return executor;
    }

    /** Whether the adapter gave the pipeline its thread to block. */
    public boolean mayBlock() {
        return executor instanceof CallerThread;
    }

    /** The same result, but the stages that follow run on this request's executor, and not on a shared thread. */
    public <T> CompletableFuture<T> resume(CompletableFuture<T> result) {
        return result.isDone() ? result : result.whenCompleteAsync((value, failure) -> {}, executor);
    }

    public Site site() {
        return publicSite != null
                ? publicSite
                : Site.of(inbound.authority(), inbound.secure(), inbound.forwardedPrefix() + inbound.contextPath());
    }

    /** The raw path as the browser has it, before any proxy took a prefix off. */
    public String publicPath() {
        String prefix = site().prefix();
        return prefix.equals(inbound.contextPath()) ? inbound.rawPath() : prefix + path.raw();
    }

    /** This request's path and query, if a browser can safely be sent back to them. */
    public Optional<String> asReturnTo() {
        String query = inbound.rawQuery();
        return AppLink.returnTo(publicPath() + (query == null ? "" : "?" + query));
    }

    /** The {@code Location} for a page of the app, or for an absolute URL. */
    public String locationOf(AppLink link) {
        Site site = site();
        return link.location(site.locationOf(site.prefix()));
    }

    /** Notes that the reply is for this caller alone. */
    public void markGuarded() {
        guarded = true;
    }

    public boolean isGuarded() {
        return guarded;
    }

    /** Whether it opens a WebSocket, by HTTP/1.1's upgrade or HTTP/2's CONNECT. */
    public boolean isHandshake() {
        if (inbound.header("Upgrade") == null) {
            return method.equals("CONNECT");
        }
        return inbound.headers("Upgrade").stream()
                .anyMatch(protocol -> protocol.toLowerCase(Locale.ROOT).contains("websocket"));
    }

    public boolean acceptsHtml() {
        return inbound.headers("Accept").stream().anyMatch(accept -> accept.contains("text/html"));
    }

    public boolean isRead() {
        return method.equals("GET") || method.equals("HEAD");
    }

    /** Zero if there is no body. */
    public long bodyLength() {
        String declared = inbound.header("Content-Length");
        if (inbound.header("Transfer-Encoding") != null) {
            return UNKNOWN_LENGTH;
        }
        if (declared != null && declared.strip().matches("\\d{1,18}")) {
            return Long.parseLong(declared.strip());
        }
        return !isRead() && inbound.hasBody() ? UNKNOWN_LENGTH : 0;
    }

    public void report(QelosEvent.Type type, @Nullable String userId, @Nullable String reason, boolean cached) {
        if (events.hasListeners()) {
            events.request(type, method, path.raw(), clientAddress(), userId, reason, cached);
        }
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public String path() {
        return path.decoded();
    }

    @Override
    public String host() {
        return site().host();
    }

    @Override
    public Optional<String> header(String name) {
        return Optional.ofNullable(inbound.header(name));
    }

    @Override
    public Optional<String> cookie(String name) {
        return Cookie.parse(inbound.headers("Cookie")).stream()
                .filter(cookie -> cookie.isNamed(name))
                .map(Cookie::value)
                .findFirst();
    }

    @Override
    public Optional<String> queryParameter(String name) {
        return Form.ofQuery(inbound.rawQuery()).text(name);
    }

    /** Safe to log. */
    @Override
    public String toString() {
        return method + " " + Percent.escapePath(path.raw());
    }
}
