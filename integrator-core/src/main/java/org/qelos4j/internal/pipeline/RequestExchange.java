package org.qelos4j.internal.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.qelos4j.AccessRefusedException;
import org.qelos4j.QelosContext;
import org.qelos4j.internal.access.CrossSite;
import org.qelos4j.internal.pages.Pages;
import org.qelos4j.internal.reply.Failures;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.PageLoads;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.session.Confirmations;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.ResponseHeaders;

/** An adapter's view of one request. */
final class RequestExchange implements Exchange {
    private final Pipeline pipeline;
    private final ParsedRequest request;
    private final RequestSession session;
    private final RequestContext context;
    private volatile boolean lacksWorkspaceRoles;

    RequestExchange(Pipeline pipeline, ParsedRequest request, RequestSession session) {
        this.pipeline = pipeline;
        this.request = request;
        this.session = session;
        this.context = new RequestContext(pipeline, request, session);
    }

    @Override
    public QelosContext context() {
        return context;
    }

    @Override
    public Set<String> securityRoles() {
        // No framework tells whether its security then needed the user.
        request.markGuarded();
        String prefix = pipeline.security.rolePrefix();
        return hasUnconfirmedRoles() ? new GracedRoles(context, prefix) : GracedRoles.of(session.identity(), prefix);
    }

    private boolean hasUnconfirmedRoles() {
        return session.awaitedVerdict() != null
                && session.identity().workspace().isPresent();
    }

    @Override
    public CompletableFuture<Set<String>> awaitSecurityRoles() {
        return (hasUnconfirmedRoles() ? pipeline.confirmations.confirm(request, session) : Confirmations.CONFIRMED)
                .thenApply(confirmed -> {
                    request.markGuarded();
                    String prefix = pipeline.security.rolePrefix();
                    QelosIdentity identity = session.identity();
                    lacksWorkspaceRoles = !confirmed;
                    return GracedRoles.of(
                            confirmed
                                    ? identity
                                    : QelosIdentity.authenticated(
                                            identity.user().orElseThrow(), null, List.of()),
                            prefix);
                });
    }

    @Override
    public boolean lacksWorkspaceRoles() {
        return lacksWorkspaceRoles;
    }

    @Override
    public CompletableFuture<?> readyFor(List<AccessRule> rules) {
        return session.awaitedVerdict() != null && rules.stream().anyMatch(AccessRule::dependsOnWorkspace)
                ? pipeline.confirmations.confirm(request, session)
                : Confirmations.CONFIRMED;
    }

    @Override
    public boolean signedInByBearerHeader() {
        return session.signedInByBearerHeader();
    }

    @Override
    public Optional<Reply.Whole> check(AccessRule rule) {
        Optional<Reply.Whole> refusal = refusalBy(rule);
        return refusal.isEmpty() ? refusal : refusal.map(this::present);
    }

    private Optional<Reply.Whole> refusalBy(AccessRule rule) {
        boolean unconfirmed = rule.dependsOnWorkspace() && !pipeline.confirmations.confirmNow(request, session);
        return pipeline.guard.check(request, unconfirmed ? QelosIdentity.unavailable() : session.identity(), rule);
    }

    @Override
    public Optional<Reply.Whole> checkSocketOrigin() {
        boolean refused = context.user().isPresent()
                && session.presented().isSentByBrowser()
                && pipeline.crossSite.isUntrusted(request);
        return refused ? Optional.of(CrossSite.refuse(request)) : Optional.empty();
    }

    @Override
    public Reply.Whole deny() {
        return present(denial());
    }

    @Override
    public boolean wantsPage() {
        return pipeline.pages != null && PageLoads.showsReply(request);
    }

    private Reply.Whole present(Reply.Whole refusal) {
        Pages pages = pipeline.pages;
        return pages == null ? refusal : pages.present(request, session.identity(), refusal);
    }

    private Reply.Whole denial() {
        return pipeline.guard.deny(request, lacksWorkspaceRoles ? QelosIdentity.unavailable() : session.identity());
    }

    @Override
    public Optional<Reply.Whole> checkHandler(List<AccessRule> rules, BooleanSupplier routedByMethod) {
        return request.method().equals("OPTIONS")
                ? Exchange.super.checkHandler(rules, routedByMethod)
                : checkAll(rules);
    }

    @Override
    public Optional<Reply.Whole> checkPreflight() {
        return request.method().equals("OPTIONS") && !pipeline.guard.skips(request.requestPath())
                ? pipeline.guard.checkRoute(request, session.identity())
                : Optional.empty();
    }

    @Override
    public boolean isGuardedPreflight() {
        return CrossSite.isPreflight(request.inbound()) && pipeline.guard.needsUser(request.requestPath());
    }

    @Override
    public Optional<Reply.Whole> replyTo(Throwable failure) {
        return Failures.unwrap(failure).map(this::reply).map(this::present);
    }

    private Reply.Whole reply(QelosException failure) {
        if (failure instanceof AccessRefusedException refused) {
            return refused.lacksRole()
                    ? denial()
                    : refusalBy(AccessRule.USER_IN_WORKSPACE).orElseGet(Problem.FORBIDDEN::reply);
        }
        // In an outage the call went out with no credential, and Qelos's 401 would look like a sign-out.
        if (failure instanceof QelosAccessException && context.status() == AuthStatus.UNAVAILABLE) {
            return Failures.unavailable();
        }
        return pipeline.failures.reply(failure);
    }

    @Override
    public void signOut() {
        if (context.user().isPresent()) {
            context.sdk().authentication().signOut();
        } else if (!pipeline.unconfigured && session.presented().isSentByBrowser()) {
            session.useUnchecked();
            context.sdk().authentication().signOut();
        }
    }

    @Override
    public boolean isGuarded() {
        return request.isGuarded();
    }

    @Override
    public boolean hasCookies() {
        return !session.cookies().isEmpty();
    }

    @Override
    public void writeCookies(ResponseHeaders response) {
        session.writeCookies(response);
        if (isGuarded() && response.get("Cache-Control").isEmpty()) {
            response.set("Cache-Control", Replies.NO_STORE);
        }
    }
}
