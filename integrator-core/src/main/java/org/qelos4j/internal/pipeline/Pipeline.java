package org.qelos4j.internal.pipeline;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.lang.System.Logger.Level;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosEvent;
import org.qelos4j.internal.access.CrossSite;
import org.qelos4j.internal.access.Guard;
import org.qelos4j.internal.client.SdkRuntime;
import org.qelos4j.internal.config.HookSettings;
import org.qelos4j.internal.config.PageSettings;
import org.qelos4j.internal.config.Routes;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.config.Values;
import org.qelos4j.internal.cookie.Site;
import org.qelos4j.internal.event.Events;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.hooks.HookEvents;
import org.qelos4j.internal.hooks.HookRoute;
import org.qelos4j.internal.identity.HealthProbe;
import org.qelos4j.internal.limit.LimitExceeded;
import org.qelos4j.internal.limit.Limits;
import org.qelos4j.internal.pages.Pages;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.proxy.Proxy;
import org.qelos4j.internal.proxy.ProxyRoute;
import org.qelos4j.internal.reply.Failures;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.request.CallerThread;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.sdk.DefaultSdk;
import org.qelos4j.internal.session.Authenticator;
import org.qelos4j.internal.session.Confirmations;
import org.qelos4j.internal.session.IdentityServices;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.internal.signin.SignInActions;
import org.qelos4j.internal.signin.SignInRoutes;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.model.QelosUser;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.InboundRequest;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.RequestPipeline;

/** Decides what happens to each request. {@link #decide} has the steps in order. */
public final class Pipeline implements RequestPipeline, AutoCloseable {
    final Guard guard;
    final CrossSite crossSite;
    final Failures failures;
    final Confirmations confirmations;
    final Settings.Security security;
    final boolean unconfigured;
    final @Nullable Pages pages;

    private final Routes routes;
    private final @Nullable Site publicSite;

    private final Events events;
    private final Transport transport;
    private final Store store;

    private final HealthProbe health;
    private final boolean reportsHealth;
    private final boolean needsAddress;
    private final SdkRuntime runtime;
    private final IdentityServices services;
    private final Admission admission;
    private final SignInRoutes signIn;
    private final Proxy proxy;
    private final ProxyRoute proxyRoute;
    private final @Nullable HookRoute hook;

    public Pipeline(Settings settings, Extensions extensions) {
        Clock clock = extensions.clock();
        Settings.Upstream upstream = settings.upstream();
        events = new Events(extensions.listeners(), clock);
        transport = new Transport(upstream.target(), events::upstreamCall);
        runtime = new SdkRuntime(transport, upstream.timeout(), clock, extensions.eventLoop());
        store = new Store(
                extensions.store(),
                upstream.publicUrl() != null ? upstream.publicUrl() : upstream.target(),
                transport.threads(),
                clock);
        Limits limits = new Limits(settings.limits(), store, transport.threads(), clock);
        health = new HealthProbe(transport, store, settings.identity().timeout());
        reportsHealth = settings.reportsHealth();
        needsAddress = events.hasListeners() || !settings.limits().isOff();
        services = new IdentityServices(settings, transport, store, limits, extensions.refreshHandler(), clock);
        Authenticator authenticator = new Authenticator(services, extensions.workspaceResolver());
        confirmations = new Confirmations(services, authenticator, extensions.eventLoop());
        routes = settings.routes();
        publicSite = settings.publicSite();
        security = settings.security();
        guard = new Guard(routes);
        failures = new Failures(clock);
        crossSite = new CrossSite(settings.csrf());
        PageSettings pageSettings = routes.pages();
        pages = pageSettings == null ? null : new Pages(pageSettings, routes, guard, authenticator);
        signIn = new SignInRoutes(
                settings,
                new SignInActions(settings, transport, runtime, authenticator, failures, limits),
                pages,
                store,
                transport.threads());
        proxy = new Proxy(settings, transport, authenticator, clock);
        proxyRoute = new ProxyRoute(proxy, limits);
        admission = new Admission(authenticator, limits, confirmations, guard);
        HookSettings hooks = settings.hooks();
        hook = hooks == null
                ? null
                : new HookRoute(
                        hooks,
                        upstream.timeout(),
                        transport.threads(),
                        new HookEvents(hooks, extensions.hookHandlers(), services, store, transport));
        unconfigured = isUnconfigured(settings);
        if (upstream.target() == null) {
            QuietLog.LOGGER.log(
                    Level.WARNING,
                    "qelos.app-url (QELOS_APP_URL) is not set, so every request is anonymous and every guard refuses");
        } else {
            QuietLog.LOGGER.log(Level.INFO, StartUpLine.of(settings, store.isShared()));
        }
    }

    /** With no Qelos and no route settings, the dependency alone must change none of the app's answers. */
    private static boolean isUnconfigured(Settings settings) {
        Settings defaults = Settings.from(new Values());
        return settings.upstream().equals(defaults.upstream())
                && settings.routes().equals(defaults.routes());
    }

    private boolean skips(InboundRequest inbound, RequestPath path) {
        return unconfigured || guard.skips(path) || CrossSite.isPreflight(inbound);
    }

    private CompletableFuture<Outcome> decide(ParsedRequest request, RequestSession session, Exchange exchange) {
        RequestPath path = request.requestPath();

        if (hook != null && hook.serves(request.inbound(), path)) {
            return hook.serve(request).thenApply(reply -> new Outcome.Respond(exchange, reply));
        }

        if (skips(request.inbound(), path)) {
            Authenticator.explainAnonymous(request, "it is skipped, or a CORS preflight");
            return admission.admitUnchecked(request, exchange);
        }

        boolean signInRoute = signIn.serves(request.inbound(), path);
        boolean proxied = !signInRoute && proxy.serves(request.inbound(), path);
        if (crossSite.isUntrustedWrite(request)
                && (session.presented().isSentByBrowser()
                        || signInRoute
                        || (proxied && ApiPath.isSignIn(path.raw())))) {
            return completedFuture(new Outcome.Respond(exchange, CrossSite.refuse(request)));
        }

        if (signInRoute || proxied) {
            return admission
                    .countAgainstLimits(request, session)
                    .thenCompose(
                            any -> signInRoute ? signIn.serve(request, session) : proxyRoute.serve(request, session))
                    .thenApply(reply -> new Outcome.Respond(exchange, reply));
        }

        return admission.admit(request, session, exchange);
    }

    @Override
    public CompletableFuture<Outcome> handle(InboundRequest inbound, Executor requestExecutor) {
        return handle(new ParsedRequest(inbound, requestExecutor, events, publicSite));
    }

    private CompletableFuture<Outcome> handle(ParsedRequest request) {
        if (needsAddress) {
            // Read now, since an event or a refresh may outlive the framework's request object.
            request.clientAddress();
        }
        RequestSession session = services.open(request);
        Exchange exchange = new RequestExchange(this, request, session);
        CompletableFuture<Outcome> outcome = decide(request, session, exchange);
        if (!outcome.isDone() || outcome.isCompletedExceptionally()) {
            outcome = outcome.exceptionally(failure -> failed(request, exchange, CallLimiter.cause(failure)));
        } else if (outcome.join() instanceof Outcome.Proceed) {
            return outcome;
        }
        return pages == null ? outcome : outcome.thenApply(decided -> withPage(request, session, decided));
    }

    /** The proxy and the hooks are an API, so they answer even a browser in JSON. */
    private Outcome withPage(ParsedRequest request, RequestSession session, Outcome outcome) {
        InboundRequest inbound = request.inbound();
        RequestPath path = request.requestPath();
        if (pages == null
                || !(outcome instanceof Outcome.Respond respond && respond.reply() instanceof Reply.Whole reply)
                || (hook != null && hook.serves(inbound, path))
                || (proxy.serves(inbound, path) && !signIn.serves(inbound, path))) {
            return outcome;
        }
        return new Outcome.Respond(outcome.exchange(), pages.present(request, session.identity(), reply));
    }

    /** A failure becomes an outcome, so that a cookie that Qelos has just rotated still reaches the browser. */
    private static Outcome failed(ParsedRequest request, Exchange exchange, Throwable cause) {
        if (cause instanceof LimitExceeded exceeded) {
            request.report(
                    QelosEvent.Type.RATE_LIMITED,
                    exchange.context().user().map(QelosUser::id).orElse(null),
                    exceeded.getMessage(),
                    false);
            return new Outcome.Respond(exchange, exceeded.reply());
        }
        QuietLog.LOGGER.log(Level.ERROR, request + " failed before it reached the app", cause);
        return new Outcome.Respond(exchange, Problem.INTERNAL_ERROR.reply());
    }

    @Override
    public Outcome handleBlocking(InboundRequest inbound) {
        CallerThread caller = new CallerThread();
        return caller.await(handle(inbound, caller));
    }

    @Override
    public Optional<Outcome> handleOrDefer(InboundRequest inbound) {
        CallerThread caller = new CallerThread();
        ParsedRequest request = new ParsedRequest(inbound, caller, events, publicSite);
        RequestPath path = request.requestPath();
        // A path such as /api/../admin is refused at once, or one of the app's filters might serve it unguarded.
        boolean deferred = serves(inbound, path) && !path.mayLeave(ApiPath.ROOT);
        return deferred ? Optional.empty() : Optional.of(caller.await(handle(request)));
    }

    @Override
    public boolean serves(InboundRequest inbound) {
        return serves(inbound, ParsedRequest.pathOf(inbound));
    }

    /** A hook does not count, since no security of the app's knows its token. */
    private boolean serves(InboundRequest inbound, RequestPath path) {
        return (signIn.serves(inbound, path) || proxy.serves(inbound, path))
                && !skips(inbound, path)
                && !(hook != null && hook.serves(inbound, path));
    }

    @Override
    public List<String> guardSettings() {
        return routes.guardKeys();
    }

    @Override
    public List<String> guardedPaths() {
        return guard.guardedPaths();
    }

    @Override
    public boolean guardsPath(String path) {
        return guard.needsUser(RequestPath.of(path, "", null));
    }

    @Override
    public boolean bridgesSecurity() {
        return security.enabled();
    }

    @Override
    public void foundOwnUsers(String source) {
        if (!security.isChosen() && !unconfigured) {
            QuietLog.LOGGER.log(
                    Level.WARNING,
                    "This app has users of its own (" + source
                            + "), and anyone who signs up at Qelos also passes its checks"
                            + " for a signed-in user, or for a role such as \"user\". Set qelos.security.role-prefix to keep"
                            + " the roles apart, qelos.security.enabled=false to keep Qelos's users out of the app's own"
                            + " security, or qelos.security.enabled=true if this is meant");
        }
    }

    QelosSdk sdkFor(RequestSession session) {
        return new DefaultSdk(runtime, services.forSdk(session));
    }

    public QelosSdk serviceSdk() {
        return new DefaultSdk(runtime, services.forService());
    }

    @Override
    public boolean reportsHealth() {
        return reportsHealth;
    }

    public CompletableFuture<Map<String, String>> checkHealth() {
        return health.check();
    }

    public void signOutEverywhere(String userId) {
        services.signOuts().addEverywhere(userId);
    }

    @Override
    public void close() {
        transport.close();
        store.close();
    }
}
