package org.qelos4j.internal.proxy;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.lang.System.Logger.Level;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.reply.Failures;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.session.Authenticator;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.internal.transport.BodyCollector;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.TransportException.Kind;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.internal.transport.Wait;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.spi.InboundRequest;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.SuspendableExecutor;

/** Passes a request on to Qelos in one call, with both bodies streaming. */
public final class Proxy {
    /** Anyone can make proxied calls, so some places are kept for everything else. */
    private static final int MAX_CALLS = Transport.MAX_CALLS * 3 / 4;

    /** A body up to this size is read before Qelos is called. Any other is an upload, and counts as a stream. */
    private static final int SMALL_BODY_BYTES = 8 * 1024;

    private final Settings.Upstream settings;
    private final ProxyScope scope;
    private final Transport transport;
    private final Authenticator authenticator;
    private final CallLimiter limiter;
    private final Semaphore streams;
    private final QuietLog failures;
    private final QuietLog refusedStreams;
    private final QuietLog consumedBodies;

    public Proxy(Settings settings, Transport transport, Authenticator authenticator, Clock clock) {
        this.settings = settings.upstream();
        this.scope = new ProxyScope(settings.proxying());
        this.transport = transport;
        this.authenticator = authenticator;
        this.limiter = transport.newLimiter(MAX_CALLS);
        this.streams = new Semaphore(settings.proxying().maxStreams());
        this.refusedStreams = new QuietLog(clock);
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
        return request.bodyLength() != 0 && request.inbound().bodyConsumed() ? alreadyRead(request) : null;
    }

    private Reply alreadyRead(ParsedRequest request) {
        consumedBodies.log(Level.WARNING, request + ": " + ParsedRequest.BODY_CONSUMED, null);
        return Problem.BODY_ALREADY_READ.reply(ParsedRequest.BODY_CONSUMED);
    }

    private Reply tooManyStreams() {
        refusedStreams.log(
                Level.WARNING, "A proxied stream was refused, because qelos.proxy.max-streams are open", null);
        return Replies.error(503, "QELOS_PROXY_TOO_MANY_STREAMS", "Too many streams and uploads are open", Map.of());
    }

    private CompletableFuture<Reply> forward(ParsedRequest request, RequestSession session) {
        long length = request.bodyLength();
        boolean stream = length < 0 || length > SMALL_BODY_BYTES || asksForEvents(request);
        Call head = headOf(request, session);
        StreamPlace place = new StreamPlace(streams);
        if (stream && !place.take()) {
            return completedFuture(tooManyStreams());
        }
        Wait wait = new Wait(Deadline.after(settings.timeout()));
        request.inbound().onDisconnect(wait::cancel);
        if (request.executor() instanceof SuspendableExecutor executor) {
            executor.maySuspend(new Suspension(wait, transport.threads(), executor));
        }
        Upload upload = new Upload(request, length, wait, settings.timeout());
        var response = body(upload, length, wait)
                .thenCompose(body -> transport.openAsync(
                        new Call(head.method(), head.target(), head.headers(), body),
                        wait,
                        stream ? null : limiter,
                        request.executor()));
        return request.resume(response)
                .handle((opened, failure) -> {
                    if (opened == null) {
                        session.called(head, 0);
                        return failed(request, failure, upload);
                    }
                    try {
                        tellSession(session, head, opened);
                        return relay(request, opened, place);
                    } catch (QelosException sessionTooLarge) {
                        Transport.discard(opened.body());
                        return Problem.SESSION_TOO_LARGE.reply(String.valueOf(sessionTooLarge.getMessage()));
                    } catch (RuntimeException e) {
                        Transport.discard(opened.body());
                        throw e;
                    }
                })
                .whenComplete((reply, failure) -> {
                    if (!(reply instanceof Reply.Streamed)) {
                        place.release();
                    }
                });
    }

    private static boolean asksForEvents(ParsedRequest request) {
        return ApiPath.fold(request.header("Accept").orElse("")).contains("text/event-stream");
    }

    private static Call headOf(ParsedRequest request, RequestSession session) {
        String query = request.inbound().rawQuery();
        return new Call(
                request.method(),
                Percent.escapePath(request.requestPath().raw())
                        + (query == null ? "" : "?" + Percent.escapeQuery(query)),
                ProxyHeaders.toQelos(request.inbound(), session.credentialHeader()),
                BodyPublishers.noBody());
    }

    /** However slowly a small body comes, it holds no place among the calls to Qelos meanwhile. */
    private CompletableFuture<BodyPublisher> body(Upload upload, long length, Wait wait) {
        if (length > 0 && length <= SMALL_BODY_BYTES) {
            return wait.limit(
                            transport.threads(),
                            () -> BodyCollector.collect(upload, List::of, SMALL_BODY_BYTES, Runnable::run))
                    .thenApply(BodyPublishers::ofByteArray);
        }
        return completedFuture(length == 0 ? BodyPublishers.noBody() : upload.asBody());
    }

    private static void tellSession(RequestSession session, Call call, UpstreamResponse<?> response) {
        try {
            if (response.isSuccess() && !call.isRead() && ApiPath.isSignIn(call.path())) {
                session.signedInWithCookie(response.headers());
            } else {
                session.received(call, response);
            }
        } finally {
            session.called(call, response.status());
        }
    }

    private Reply relay(
            ParsedRequest request, UpstreamResponse<Flow.Publisher<List<ByteBuffer>>> response, StreamPlace place) {
        Reply.Streamed reply = new Reply.Streamed(
                response.status(),
                ProxyHeaders.toBrowser(
                        response.headers(), settings, request.site().prefix()),
                response.body());
        if (reply.isEventStream() && !place.take()) {
            Transport.discard(reply.body());
            return tooManyStreams();
        }
        // Only an event stream has a reason to fall silent for long.
        var body = reply.isEventStream()
                ? reply.body()
                : new IdleLimit(reply.body(), settings.timeout(), transport.threads());
        return new Reply.Streamed(reply.status(), reply.headers(), place.releasedAfter(body));
    }

    private Reply failed(ParsedRequest request, Throwable failure, Upload upload) {
        if (CallLimiter.cause(failure) instanceof Upload.Broken broken) {
            return broken.consumed
                    ? alreadyRead(request)
                    : Problem.BAD_REQUEST.reply(String.valueOf(broken.getMessage()));
        }
        if (CallLimiter.cause(failure) instanceof IllegalArgumentException invalid) {
            return Problem.BAD_REQUEST.reply(String.valueOf(invalid.getMessage()));
        }
        TransportException cause = TransportException.of(failure);
        if (cause.kind() == Kind.TIMEOUT && upload.awaitsBrowser()) {
            return Problem.BAD_REQUEST.reply("The request's body did not arrive in time");
        }
        if (cause.kind() != Kind.CANCELLED) {
            failures.log(
                    Level.WARNING, "A proxied call to " + settings.target() + " failed: " + cause.getMessage(), null);
        }
        return cause.kind() == Kind.TIMEOUT || cause.kind() == Kind.QUEUED_TOO_LONG
                ? Problem.QELOS_PROXY_TIMEOUT.reply("Qelos did not answer in time")
                : Problem.QELOS_PROXY_UPSTREAM_ERROR.reply("Qelos could not be reached");
    }
}
