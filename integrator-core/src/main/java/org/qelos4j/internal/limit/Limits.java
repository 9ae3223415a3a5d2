package org.qelos4j.internal.limit;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Clock;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.RateLimits;
import org.qelos4j.internal.path.PathPattern;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.transport.Threads;
import org.qelos4j.model.QelosIdentity;

/** The rate limits. Each future fails with {@link LimitExceeded} if the request is over one, and may complete on any thread. */
public final class Limits {
    private static final CompletableFuture<Ticket> NO_LIMIT = completedFuture(Ticket.FREE);

    private record Route(PathPattern pattern, Allowances allowances) {}

    private final @Nullable SignInLimit signIn;
    private final @Nullable Allowances unknownCredentials;
    private final List<Route> routes;

    public Limits(RateLimits settings, Store store, Threads threads, Clock clock) {
        signIn = settings.signIn() == null ? null : new SignInLimit(settings.signIn(), store, threads, clock);
        unknownCredentials = settings.unknownCredentials() == null
                ? null
                : new Allowances("unknown-credentials", settings.unknownCredentials(), store, threads, clock);
        routes = settings.routes().stream()
                .map(route -> new Route(
                        route.pattern(),
                        new Allowances("route:" + route.pattern().text(), route.limit(), store, threads, clock)))
                .toList();
    }

    public boolean covers(RequestPath path) {
        return !routes.isEmpty() && routes.stream().anyMatch(route -> path.isCoveredBy(route.pattern));
    }

    /** Counts the request under each entry that covers it, in their order, up to the first that refuses. */
    public CompletableFuture<?> route(ParsedRequest request, QelosIdentity identity) {
        String client = identity.user().map(user -> "user " + user.id()).orElseGet(() -> clientOf(request));
        CompletableFuture<?> admitted = NO_LIMIT;
        for (Route route : routes) {
            if (request.requestPath().isCoveredBy(route.pattern)) {
                admitted =
                        admitted.thenCompose(any -> route.allowances.of(client).take());
            }
        }
        return admitted;
    }

    /**
     * Runs a sign-in or a sign-up on the request's executor, unless there have been too many.
     *
     * @param username null for a sign-up, and where it is not known
     * @param counts whether this outcome, a value or a failure, is held against the caller
     */
    public <T> CompletableFuture<T> signIn(
            ParsedRequest request,
            @Nullable String username,
            Supplier<CompletableFuture<T>> attempt,
            BiPredicate<@Nullable T, @Nullable Throwable> counts) {
        if (signIn == null) {
            return attempt.get();
        }
        return request.resume(signIn.reserve(clientOf(request), username))
                .thenCompose(ticket -> completedFuture(ticket)
                        .thenCompose(any -> attempt.get())
                        .whenComplete((value, failure) -> ticket.settle(counts.test(value, failure))));
    }

    /** For asking Qelos about a credential that it has not lately accepted. */
    public CompletableFuture<Ticket> unknownCredential(ParsedRequest request) {
        return unknownCredentials == null
                ? NO_LIMIT
                : unknownCredentials.of(clientOf(request)).reserve();
    }

    private static String clientOf(ParsedRequest request) {
        return Addresses.clientOf(request.clientAddress());
    }
}
