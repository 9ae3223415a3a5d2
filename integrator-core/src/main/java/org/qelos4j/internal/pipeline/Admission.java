package org.qelos4j.internal.pipeline;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.internal.access.CrossSite;
import org.qelos4j.internal.access.Guard;
import org.qelos4j.internal.limit.Limits;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.session.Authenticator;
import org.qelos4j.internal.session.Confirmations;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;

/** Lets a request through to the app, or not: who it is, how often they have come, and the route rules. */
record Admission(Authenticator authenticator, Limits limits, Confirmations confirmations, Guard guard) {
    CompletableFuture<Outcome> admit(ParsedRequest request, RequestSession session, Exchange exchange) {
        CompletableFuture<?> identified = limits.covers(request.requestPath())
                ? countAgainstLimits(request, session)
                : authenticator.identify(request, session);
        return identified.isDone() && !identified.isCompletedExceptionally()
                ? applyRouteRules(request, session, exchange)
                : identified.thenCompose(any -> applyRouteRules(request, session, exchange));
    }

    /** For a skipped path, which only a limit by address applies to. */
    CompletableFuture<Outcome> admitUnchecked(ParsedRequest request, Exchange exchange) {
        return limits.covers(request.requestPath()) && !CrossSite.isPreflight(request.inbound())
                ? request.resume(limits.route(request, QelosIdentity.anonymous()))
                        .thenApply(any -> new Outcome.Proceed(exchange))
                : completedFuture(new Outcome.Proceed(exchange));
    }

    /** A limit goes by whom Qelos has accepted, since a token's own claims can be made up. */
    CompletableFuture<?> countAgainstLimits(ParsedRequest request, RequestSession session) {
        return limits.covers(request.requestPath())
                ? authenticator
                        .identify(request, session)
                        .thenCompose(identity -> request.resume(limits.route(request, identity)))
                : completedFuture(true);
    }

    private CompletableFuture<Outcome> applyRouteRules(
            ParsedRequest request, RequestSession session, Exchange exchange) {
        if (session.awaitedVerdict() != null) {
            boolean needsFresh = guard.dependsOnWorkspace(request.requestPath());
            if (needsFresh || confirmations.isNeededUpFront()) {
                return confirmations
                        .confirm(request, session)
                        .thenApply(confirmed -> outcomeFor(
                                request,
                                confirmed || !needsFresh ? session.identity() : QelosIdentity.unavailable(),
                                exchange));
            }
        }
        return completedFuture(outcomeFor(request, session.identity(), exchange));
    }

    private Outcome outcomeFor(ParsedRequest request, QelosIdentity identity, Exchange exchange) {
        Optional<Reply.Whole> refusal = guard.checkRoute(request, identity);
        return refusal.isPresent() ? new Outcome.Respond(exchange, refusal.get()) : new Outcome.Proceed(exchange);
    }
}
