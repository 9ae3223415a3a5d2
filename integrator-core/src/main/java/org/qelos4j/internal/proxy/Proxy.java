package org.qelos4j.internal.proxy;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.lang.System.Logger.Level;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.reply.Failures;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.session.Authenticator;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.TransportException.Kind;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.internal.transport.Wait;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.spi.InboundRequest;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.qelos4j.spi.Reply;

/** Passes a request on to Qelos in one call, with both bodies streaming. */
public final class Proxy {
    /** Anyone can hold proxied calls open with slow uploads, so some places are kept for everything else. */
    private static final int MAX_CALLS = Transport.MAX_CALLS * 3 / 4;

    private final Settings.Upstream settings;
    private final ProxyScope scope;
    private final Transport transport;
    private final Authenticator authenticator;
    private final CallLimiter limiter;
    private final QuietLog failures;
    private final QuietLog consumedBodies;

    public Proxy(Settings settings, Transport transport, Authenticator authenticator, Clock clock) {
        this.settings = settings.upstream();
        this.scope = new ProxyScope(settings.proxying());
        this.transport = transport;
        this.authenticator = authenticator;
        this.limiter = transport.newLimiter(MAX_CALLS);
        this.failures = new QuietLog(clock);
        this.consumedBodies = new QuietLog(clock);
    }

    /** Also true for a path that may climb out of {@code /api}, which is then refused, even if it is an app's route. */
    public boolean serves(InboundRequest inbound, RequestPath path) {
        return settings.proxyEnabled()
                && RequestPath.isUnder(path.raw(), ApiPath.ROOT)
                && (path.mayLeave(ApiPath.ROOT) || (scope.includes(path) && inbound.appRoute() == AppRoute.NONE));
    }

    public CompletableFuture<Reply> serve(ParsedRequest request, RequestSession session) {
        Reply refusal = refusal(request);
        if (refusal != null) {
            return completedFuture(refusal);
        }
        if (session.presented().hasHeader() || !session.presented().hasPair()) {
            session.useUnchecked();
            return forward(request, session);
        }
        // Qelos does not know the token-pair cookies.
        return authenticator.identify(request, session).thenCompose(identity -> {
            boolean logout = ApiPath.isLogout(request.requestPath().raw());
            return identity.status() == AuthStatus.UNAVAILABLE && !logout
                    ? completedFuture(Failures.unavailable())
                    : forward(request, session);
        });
    }

    private @Nullable Reply refusal(ParsedRequest request) {
        RequestPath path = request.requestPath();
        if (path.mayLeave(ApiPath.ROOT) || path.mayClimb()) {
            return Problem.BAD_REQUEST.reply("The path could lead out of /api");
        }
        if (ProxyScope.namesPrivateConfiguration(path)) {
            return Problem.BAD_REQUEST.reply("A configuration's key cannot start with admin:");
        }
        if (settings.target() == null) {
            return Problem.QELOS_PROXY_NOT_CONFIGURED.reply("qelos.app-url is not set");
        }
        if (request.header("Upgrade").map(ApiPath::fold).orElse("").contains("websocket")) {
            return Problem.QELOS_PROXY_UPGRADE_UNSUPPORTED.reply("WebSockets are not passed on to Qelos");
        }
        if (request.bodyLength() != 0 && request.inbound().bodyConsumed()) {
            consumedBodies.log(Level.WARNING, request + ": " + ParsedRequest.BODY_CONSUMED, null);
            return Problem.BODY_ALREADY_READ.reply(ParsedRequest.BODY_CONSUMED);
        }
        return null;
    }

    private CompletableFuture<Reply> forward(ParsedRequest request, RequestSession session) {
        InboundRequest inbound = request.inbound();
        Wait wait = new Wait(Deadline.after(settings.timeout()));
        inbound.onDisconnect(wait::cancel);

        long length = request.bodyLength();
        Upload upload = length == 0 ? null : new Upload(request, () -> wait.restart(settings.timeout()));
        String query = inbound.rawQuery();
        Call call = new Call(
                request.method(),
                Percent.escapePath(request.requestPath().raw())
                        + (query == null ? "" : "?" + Percent.escapeQuery(query)),
                ProxyHeaders.toQelos(inbound, session.credentialHeader()),
                publisher(upload, length));

        // An upload needs the request's thread for reading, so only a call without one can wait on that thread.
        CompletableFuture<UpstreamResponse<Flow.Publisher<List<ByteBuffer>>>> response =
                request.mayBlock() && upload == null
                        ? CallLimiter.here(() -> limiter.call(wait.deadline(), () -> transport.open(call, wait)))
                        : limiter.submit(wait.deadline(), () -> transport.open(call, wait));
        return request.resume(response).handle((opened, failure) -> {
            Reply reply = opened == null ? failed(failure, upload) : relay(request, session, call, opened);
            session.called(call, opened == null ? 0 : opened.status());
            return reply;
        });
    }

    private static BodyPublisher publisher(@Nullable Upload upload, long length) {
        if (upload == null) {
            return BodyPublishers.noBody();
        }
        return length > 0 ? BodyPublishers.fromPublisher(upload, length) : BodyPublishers.fromPublisher(upload);
    }

    private Reply relay(
            ParsedRequest request,
            RequestSession session,
            Call call,
            UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> response) {
        if (response.isSuccess() && !call.isRead() && ApiPath.isSignIn(call.path())) {
            session.signedInWithCookie(response.headers());
        } else {
            session.received(call, response);
        }
        // Only an event stream has a reason to fall silent for long.
        boolean events =
                response.headers().firstValue("Content-Type").orElse("").startsWith("text/event-stream");
        return new Reply.Streamed(
                response.status(),
                ProxyHeaders.toBrowser(
                        response.headers(), settings, request.inbound().contextPath()),
                events ? response.body() : new IdleLimit(response.body(), settings.timeout(), transport.threads()));
    }

    private Reply failed(Throwable failure, @Nullable Upload upload) {
        if (upload != null && upload.failed()) {
            return Problem.BAD_REQUEST.reply("The request's body could not be read to its end");
        }
        if (CallLimiter.cause(failure) instanceof IllegalArgumentException invalid) {
            return Problem.BAD_REQUEST.reply(String.valueOf(invalid.getMessage()));
        }
        TransportException cause = TransportException.of(failure);
        if (cause.kind() != Kind.CANCELLED) {
            failures.log(
                    Level.WARNING, "A proxied call to " + settings.target() + " failed: " + cause.getMessage(), null);
        }
        return cause.kind() == Kind.TIMEOUT || cause.kind() == Kind.QUEUED_TOO_LONG
                ? Problem.QELOS_PROXY_TIMEOUT.reply("Qelos did not answer in time")
                : Problem.QELOS_PROXY_UPSTREAM_ERROR.reply("Qelos could not be reached");
    }
}
