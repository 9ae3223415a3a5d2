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
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.access.Failures;
import org.qelos4j.internal.access.Problem;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.request.Visit;
import org.qelos4j.internal.session.Identifier;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.internal.transport.Answer;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Lane;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.TransportException.Kind;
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
    private final Transport transport;
    private final Identifier identifier;
    private final Lane lane;
    private final Semaphore places = new Semaphore(MAX_CALLS, true);
    private final QuietLog failures;
    private final QuietLog consumedBodies;

    public Proxy(Settings.Upstream settings, Transport transport, Identifier identifier, Clock clock) {
        this.settings = settings;
        this.transport = transport;
        this.identifier = identifier;
        this.lane = transport.newLane(MAX_CALLS);
        this.failures = new QuietLog(clock);
        this.consumedBodies = new QuietLog(clock);
    }

    /** A path that leaves {@code /api} is refused here even if the server would take it to one of the app's routes. */
    public boolean serves(InboundRequest request, RequestPath path) {
        return settings.proxyEnabled()
                && RequestPath.isUnder(path.raw(), ApiPath.ROOT)
                && (path.mayLeave(ApiPath.ROOT) || request.appRoute() == AppRoute.NONE);
    }

    public CompletableFuture<Reply> serve(RequestSession session) {
        Reply refusal = refusal(session.visit());
        if (refusal != null) {
            return completedFuture(refusal);
        }
        if (session.presented().hasHeader() || !session.presented().hasPair()) {
            session.useUnchecked();
            return forward(session);
        }
        // Qelos does not know the token-pair cookies.
        return identifier.identify(session).thenCompose(identity -> {
            boolean logout = ApiPath.isLogout(session.visit().requestPath().raw());
            return identity.status() == AuthStatus.UNAVAILABLE && !logout
                    ? completedFuture(Failures.unavailable())
                    : forward(session);
        });
    }

    private @Nullable Reply refusal(Visit visit) {
        RequestPath path = visit.requestPath();
        if (path.mayLeave(ApiPath.ROOT) || path.mayClimb()) {
            return Problem.BAD_REQUEST.reply("The path could lead out of /api");
        }
        if (settings.target() == null) {
            return Problem.QELOS_PROXY_NOT_CONFIGURED.reply("qelos.app-url is not set");
        }
        if (visit.header("Upgrade").map(ApiPath::fold).orElse("").contains("websocket")) {
            return Problem.QELOS_PROXY_UPGRADE_UNSUPPORTED.reply("WebSockets are not passed on to Qelos");
        }
        if (visit.bodyLength() != 0 && visit.request().bodyConsumed()) {
            consumedBodies.log(Level.WARNING, visit + ": " + Visit.BODY_CONSUMED, null);
            return Problem.BODY_ALREADY_READ.reply(Visit.BODY_CONSUMED);
        }
        return null;
    }

    private CompletableFuture<Reply> forward(RequestSession session) {
        Visit visit = session.visit();
        InboundRequest request = visit.request();
        Wait wait = new Wait(Deadline.after(settings.timeout()));
        request.onDisconnect(wait::cancel);

        long length = visit.bodyLength();
        Upload upload = length == 0 ? null : new Upload(visit, () -> wait.restart(settings.timeout()));
        String query = request.rawQuery();
        Call call = new Call(
                visit.method(),
                Percent.escapePath(visit.requestPath().raw()) + (query == null ? "" : "?" + Percent.escapeQuery(query)),
                ProxyHeaders.toQelos(request, session.credentialHeader()),
                publisher(upload, length));

        // An upload needs the request's thread for reading, so only a call without one can wait on that thread.
        CompletableFuture<Answer<Flow.Publisher<List<ByteBuffer>>>> answer = visit.mayBlock() && upload == null
                ? Lane.here(() -> open(call, wait))
                : lane.submit(wait.deadline(), () -> open(call, wait));
        return visit.resume(answer).handle((opened, failure) -> {
            Reply reply = opened == null ? failed(failure, upload) : relay(session, call, opened);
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

    private Answer<Flow.Publisher<List<ByteBuffer>>> open(Call call, Wait wait)
            throws TransportException, InterruptedException {
        if (!places.tryAcquire(wait.deadline().nanosLeft(), TimeUnit.NANOSECONDS)) {
            throw Lane.queuedTooLong();
        }
        try {
            return transport.open(call, wait);
        } finally {
            places.release();
        }
    }

    private Reply relay(RequestSession session, Call call, Answer<Flow.Publisher<List<ByteBuffer>>> answer) {
        session.received(answer.headers());
        if (answer.isSuccess() && !call.isRead() && ApiPath.isSignIn(call.path())) {
            session.signedInWithCookie();
        }
        // Only an event stream has a reason to fall silent for long.
        boolean events = answer.headers().firstValue("Content-Type").orElse("").startsWith("text/event-stream");
        return new Reply.Streamed(
                answer.status(),
                ProxyHeaders.toBrowser(
                        answer.headers(), settings, session.visit().request().contextPath()),
                events ? answer.body() : new IdleLimit(answer.body(), settings.timeout(), transport.threads()));
    }

    private Reply failed(Throwable failure, @Nullable Upload upload) {
        if (upload != null && upload.failed()) {
            return Problem.BAD_REQUEST.reply("The request's body could not be read to its end");
        }
        if (Lane.cause(failure) instanceof IllegalArgumentException invalid) {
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
