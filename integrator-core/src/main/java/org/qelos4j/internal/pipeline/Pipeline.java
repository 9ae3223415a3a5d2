package org.qelos4j.internal.pipeline;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.lang.System.Logger.Level;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.qelos4j.QelosEvent;
import org.qelos4j.internal.access.CrossSite;
import org.qelos4j.internal.access.Failures;
import org.qelos4j.internal.access.Guard;
import org.qelos4j.internal.access.Problem;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.event.Events;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.proxy.Proxy;
import org.qelos4j.internal.request.CallerThread;
import org.qelos4j.internal.request.Visit;
import org.qelos4j.internal.sdk.Backend;
import org.qelos4j.internal.sdk.DefaultSdk;
import org.qelos4j.internal.session.Identifier;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.internal.session.Sessions;
import org.qelos4j.internal.signin.SignInActions;
import org.qelos4j.internal.signin.SignInRoutes;
import org.qelos4j.internal.transport.Lane;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.InboundRequest;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.RequestPipeline;

/** Decides what happens to each request. {@link #decide} is the whole story. */
public final class Pipeline implements RequestPipeline, AutoCloseable {
    final Guard guard;
    final Failures failures;

    private final Events events;
    private final Transport transport;
    private final Backend backend;
    private final Sessions sessions;
    private final Identifier identifier;
    private final CrossSite crossSite;
    private final SignInRoutes signIn;
    private final Proxy proxy;

    public Pipeline(Settings settings, Extensions extensions) {
        Clock clock = extensions.clock();
        Settings.Upstream upstream = settings.upstream();
        events = new Events(extensions.listeners(), clock);
        transport = new Transport(upstream.target(), events::upstreamCall);
        backend = new Backend(transport, upstream.timeout(), clock, extensions.eventLoop());
        sessions = new Sessions(settings, transport, extensions.refreshHandler(), clock);
        identifier = new Identifier(sessions, extensions.workspaceResolver());
        guard = new Guard(settings.routes());
        failures = new Failures(clock);
        crossSite = new CrossSite(settings.csrf());
        signIn = new SignInRoutes(
                settings,
                new SignInActions(settings, transport, backend, identifier, failures),
                transport.threads(),
                clock);
        proxy = new Proxy(upstream, transport, identifier, clock);
        if (upstream.target() == null) {
            QuietLog.LOGGER.log(
                    Level.WARNING,
                    "qelos.app-url (QELOS_APP_URL) is not set, so every request is anonymous and every guard refuses");
        }
    }

    private CompletableFuture<Outcome> decide(RequestSession session, Exchange exchange) {
        Visit visit = session.visit();
        RequestPath path = visit.requestPath();

        if (guard.skips(path) || CrossSite.isPreflight(visit.request())) {
            Identifier.explainAnonymous(visit, "it is skipped, or a CORS preflight");
            return completedFuture(new Outcome.Proceed(exchange));
        }

        boolean signInRoute = signIn.serves(visit.request(), path);
        boolean proxied = !signInRoute && proxy.serves(visit.request(), path);
        if (crossSite.isUntrustedWrite(visit)
                && (session.presented().hasCookie() || signInRoute || (proxied && ApiPath.isSignIn(path.raw())))) {
            visit.report(QelosEvent.Type.CROSS_SITE_REFUSED, null, null, false);
            return completedFuture(new Outcome.Respond(exchange, Problem.CSRF_REJECTED.reply()));
        }

        if (signInRoute || proxied) {
            return (signInRoute ? signIn.serve(session) : proxy.serve(session))
                    .thenApply(reply -> new Outcome.Respond(exchange, reply));
        }

        return identifier.identify(session).thenApply(identity -> {
            Optional<Reply.Whole> refusal = guard.checkRoute(visit, identity);
            return refusal.isPresent() ? new Outcome.Respond(exchange, refusal.get()) : new Outcome.Proceed(exchange);
        });
    }

    @Override
    public CompletableFuture<Outcome> handle(InboundRequest request, Executor requestExecutor) {
        RequestSession session = sessions.open(new Visit(request, requestExecutor, events));
        Exchange exchange = new RequestExchange(this, session);
        CompletableFuture<Outcome> outcome = decide(session, exchange);
        return outcome.isDone() && !outcome.isCompletedExceptionally()
                ? outcome
                : outcome.exceptionally(failure -> failed(session.visit(), exchange, Lane.cause(failure)));
    }

    /** Still an outcome, so that a cookie that Qelos has just rotated is not lost with the request. */
    private static Outcome failed(Visit visit, Exchange exchange, Throwable cause) {
        QuietLog.LOGGER.log(Level.ERROR, visit + " failed before it reached the app", cause);
        return new Outcome.Respond(exchange, Problem.INTERNAL_ERROR.reply());
    }

    @Override
    public Outcome handleBlocking(InboundRequest request) {
        CallerThread caller = new CallerThread();
        return caller.await(handle(request, caller));
    }

    @Override
    public boolean serves(InboundRequest request) {
        RequestPath path = Visit.pathOf(request);
        return (signIn.serves(request, path) || proxy.serves(request, path))
                && !guard.skips(path)
                && !CrossSite.isPreflight(request);
    }

    QelosSdk sdkFor(RequestSession session) {
        return new DefaultSdk(backend, sessions.forSdk(session));
    }

    public QelosSdk serviceSdk() {
        return new DefaultSdk(backend, sessions.forService());
    }

    @Override
    public void close() {
        transport.close();
    }
}
