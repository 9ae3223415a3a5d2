package org.qelos4j.spi;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.qelos4j.QelosContext;

/** One request's state, and the decisions that an adapter needs after the pipeline has run. */
public interface Exchange {
    QelosContext context();

    /**
     * The user's roles for a framework's security: tenant roles by name, and {@code workspace:<role>}, each after
     * {@code qelos.security.role-prefix}. Asking makes the reply {@linkplain #isGuarded guarded}.
     *
     * <p>Within {@code qelos.cache.grace}, looking for a workspace role or iterating past the tenant roles blocks until Qelos
     * has confirmed them, and throws a {@code QelosUnavailableException} if it cannot. So copy the set as late as possible.
     */
    Set<String> securityRoles();

    /** As {@link #securityRoles}, for an event loop. In an outage it leaves out workspace roles that are past the TTL. */
    default CompletableFuture<Set<String>> awaitSecurityRoles() {
        return CompletableFuture.completedFuture(securityRoles());
    }

    /** Whether {@link #awaitSecurityRoles} left roles out, so that a denial has to be answered by {@link #deny}. */
    default boolean lacksWorkspaceRoles() {
        return false;
    }

    /**
     * Completes, on the request's executor, when these rules can be checked without blocking. That is at once, unless one
     * depends on the workspace and the identity is within {@code qelos.cache.grace}. For adapters on an event loop.
     */
    default CompletableFuture<?> readyFor(List<AccessRule> rules) {
        return CompletableFuture.completedFuture(true);
    }

    /** Whether Qelos accepted the {@code Authorization} header. If not, the header may be for the app's own security. */
    default boolean signedInByBearerHeader() {
        return false;
    }

    /** The refusal to send, unless the caller meets the rule. */
    Optional<Reply.Whole> check(AccessRule rule);

    /** The refusal for the first of the rules that the caller does not meet, if there is one. */
    default Optional<Reply.Whole> checkAll(List<AccessRule> rules) {
        for (AccessRule rule : rules) {
            Optional<Reply.Whole> refusal = check(rule);
            if (refusal.isPresent()) {
                return refusal;
            }
        }
        return Optional.empty();
    }

    /**
     * The refusal to send in place of a handler. Call it before passing a request on, even for a handler with no rules.
     * It applies {@link #checkPreflight}, unless the handler is routed by method, and then {@link #checkAll}.
     *
     * @param rules what the handler's {@code @RequireUser} annotations say
     * @param routedByMethod whether an OPTIONS request can run only code that was written for OPTIONS. Give false if
     *     unsure. Core's exchange asks only about OPTIONS requests, so finding out may be slow.
     */
    default Optional<Reply.Whole> checkHandler(List<AccessRule> rules, BooleanSupplier routedByMethod) {
        Optional<Reply.Whole> refusal = routedByMethod.getAsBoolean() ? Optional.empty() : checkPreflight();
        return refusal.isPresent() ? refusal : checkAll(rules);
    }

    /**
     * The refusal for a request from another site that stands in for a WebSocket's handshake, as SockJS's do. The
     * pipeline has already checked a real handshake.
     */
    default Optional<Reply.Whole> checkSocketOrigin() {
        return Optional.empty();
    }

    /** The refusal for a caller whom the framework's own security has denied: 403 for a user, else as by a guard. */
    Reply.Whole deny();

    /**
     * Whether {@code qelos.pages.enabled} is true and a browser will show the reply. Core's refusals are then pages, so
     * {@link #deny} is a better answer than a framework's default one.
     */
    default boolean wantsPage() {
        return false;
    }

    /**
     * Applies the route rules to a CORS preflight, which the pipeline lets through unchecked although anyone can send
     * one. Empty for any other request that was told to proceed. Adapters reach it through {@link #checkHandler}.
     */
    Optional<Reply.Whole> checkPreflight();

    /**
     * Whether this is a CORS preflight that {@link #checkPreflight} would refuse. Asking reports no event. An adapter that
     * passes such a request to code that may serve content, such as the app's filters, must let no content out.
     */
    default boolean isGuardedPreflight() {
        return checkPreflight().isPresent();
    }

    /** The reply for an exception that the app did not catch, if it is a QelosException, bare or from a future. */
    Optional<Reply.Whole> replyTo(Throwable failure);

    /**
     * Signs the caller out of Qelos, for a framework's own logout. It also works on a skipped path and in an outage, and
     * does nothing if the request brought nothing of Qelos's. It may block.
     */
    default void signOut() {
        context().user().ifPresent(user -> context().sdk().authentication().signOut());
    }

    /** Whether the caller has been checked so far, so that {@link #writeCookies} is due even with no cookies. */
    default boolean isGuarded() {
        return false;
    }

    /** Whether {@link #writeCookies} has any cookie to write so far. */
    boolean hasCookies();

    /**
     * Adds the cookies that Qelos has set so far and that the response lacks, and then forbids caching it. With no
     * cookies, it forbids caching a guarded response that has no {@code Cache-Control} of its own. Call it as late as
     * possible before the response is committed, whatever its status. Calling it again does no harm.
     */
    void writeCookies(ResponseHeaders response);
}
