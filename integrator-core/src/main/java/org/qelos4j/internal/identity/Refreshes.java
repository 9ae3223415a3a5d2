package org.qelos4j.internal.identity;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.cache.ExpiringCache;
import org.qelos4j.internal.client.Collisions;
import org.qelos4j.internal.client.UpstreamJson;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.limit.Limits;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.model.TokenPair;

/** Spends each single-use refresh token once, however many requests bring it. */
public final class Refreshes {
    static final Duration REPLAY = Duration.ofSeconds(30);
    private static final Duration COLLISION = Duration.ofSeconds(2);
    private static final int REMEMBERED = 10_000;
    private static final RefreshResult.Failed REFUSED =
            new RefreshResult.Failed(Verdict.rejected("Qelos refused the refresh token"));
    private static final RefreshResult SIGNED_OUT =
            new RefreshResult.Failed(Verdict.rejected("the token pair has been signed out"));

    private final ConcurrentMap<Digest, CompletableFuture<RefreshResult>> running = new ConcurrentHashMap<>();
    private final ExpiringCache<Digest, TokenPair> replays;
    private final ExpiringCache<Digest, RefreshResult> refusals;
    /** How many refreshes of each user are at Qelos. */
    private final ConcurrentMap<Object, Integer> underWay = new ConcurrentHashMap<>();

    private final ExpiringCache<Object, Boolean> justRefreshed;
    private final SignOuts signOuts;
    private final SharedRefreshes shared;
    private final Limits limits;
    private final Transport transport;
    private final CallLimiter limiter;
    private final Breaker breaker;
    private final Duration callTimeout;

    public Refreshes(
            Settings settings, Transport transport, SignOuts signOuts, Store store, Limits limits, Clock clock) {
        Settings.Identity identity = settings.identity();
        // The call outlives its waiters: once Qelos has spent the token, its answer is the only way back in.
        this.callTimeout = identity.timeout().plus(settings.upstream().timeout());
        this.replays = new ExpiringCache<>(REPLAY, Math.max(REMEMBERED, identity.cacheSize()), clock);
        this.refusals = new ExpiringCache<>(identity.cacheTtl(), identity.cacheSize(), clock);
        this.justRefreshed = new ExpiringCache<>(COLLISION, REMEMBERED, clock);
        this.signOuts = signOuts;
        this.shared = new SharedRefreshes(store, transport.threads());
        this.limits = limits;
        this.transport = transport;
        this.limiter = transport.newLimiter(Transport.MAX_CALLS / 4);
        this.breaker = new Breaker(clock);
    }

    /** Never fails, and completes by the deadline. */
    public CompletableFuture<RefreshResult> spend(Credential token, ParsedRequest request, Deadline deadline) {
        if (!token.isLegal()) {
            return completedFuture(new RefreshResult.Failed(Lookups.ILLEGAL));
        }
        Digest key = token.digest();
        CompletableFuture<RefreshResult> fresh = new CompletableFuture<>();
        CompletableFuture<RefreshResult> earlier = running.putIfAbsent(key, fresh);
        if (earlier == null) {
            var unused = start(key, token, request).thenAccept(refresh -> {
                running.remove(key);
                fresh.complete(refresh);
            });
        }
        return transport
                .threads()
                .orAt(deadline, earlier == null ? fresh : earlier, () -> unavailable(Outage.TIMED_OUT))
                .thenApply(refresh -> endedByLogout(token, refresh) ? SIGNED_OUT : refresh);
    }

    /** The pair that this token has lately been exchanged for, on any replica. Never fails. */
    public CompletableFuture<Optional<TokenPair>> successorOf(Credential token) {
        TokenPair next = replays.get(token.digest());
        return next != null ? completedFuture(Optional.of(next)) : shared.successorOf(token);
    }

    /** Spends a token that has been signed out and drops the new pair, so that Qelos itself refuses it from now on. */
    public void burn(Credential token, ParsedRequest request) {
        var unused = atQelos(token.digest(), token, request);
    }

    private boolean endedByLogout(Credential spent, RefreshResult refresh) {
        return refresh instanceof RefreshResult.Granted granted
                && (signOuts.has(spent)
                        || signOuts.has(Credential.bearer(granted.tokens().refreshToken())));
    }

    private CompletableFuture<RefreshResult> start(Digest key, Credential token, ParsedRequest request) {
        TokenPair replay = replays.get(key);
        if (replay != null) {
            return completedFuture(new RefreshResult.Granted(replay, List.of()));
        }
        RefreshResult refusal = signOuts.has(token) ? SIGNED_OUT : refusals.get(key);
        if (refusal != null) {
            return completedFuture(refusal);
        }
        return shared.once(token, Deadline.after(callTimeout), () -> atQelos(key, token, request));
    }

    private CompletableFuture<RefreshResult> atQelos(Digest key, Credential token, ParsedRequest request) {
        return limits.unknownCredential(request)
                .thenCompose(ticket -> call(key, token, request.tracing()).thenApply(result -> {
                    ticket.settle(result.equals(REFUSED));
                    return result;
                }))
                .exceptionally(failure -> new RefreshResult.Failed(Verdict.notAsked(failure)));
    }

    private CompletableFuture<RefreshResult> call(Digest key, Credential token, Map<String, String> tracing) {
        Object caller = Breaker.callerOf(token);
        if (!breaker.allows(caller)) {
            return completedFuture(unavailable(Outage.BREAKER_OPEN));
        }
        Call call = Call.of("POST", "/api/token/refresh")
                .withHeaders(token.header())
                .withHeaders(tracing);
        Deadline deadline = Deadline.after(callTimeout);
        return limiter.submit(deadline, () -> send(call, caller, deadline))
                .handle((response, failure) ->
                        response == null ? failed(caller, Outage.of(failure)) : read(key, caller, response));
    }

    /** A refusal is final unless another of the user's pairs was being refreshed, so a bad token costs one call. */
    private UpstreamResponse<byte[]> send(Call call, Object caller, Deadline deadline) throws TransportException {
        for (int tries = 1; ; tries++) {
            UpstreamResponse<byte[]> response;
            underWay.merge(caller, 1, Integer::sum);
            try {
                response = transport.send(call, Lookups.MAX_REPLY_BYTES, deadline, first -> {});
                if (response.isSuccess()) {
                    justRefreshed.put(caller, true);
                }
            } finally {
                underWay.computeIfPresent(caller, (user, count) -> count == 1 ? null : count - 1);
            }
            boolean crowded = underWay.containsKey(caller) || justRefreshed.get(caller) != null;
            if (!response.isRefusal() || !crowded || !Collisions.pause(tries, deadline)) {
                return response;
            }
        }
    }

    private RefreshResult read(Digest key, Object caller, UpstreamResponse<byte[]> response) {
        if (response.isRefusal()) {
            breaker.answered();
            refusals.put(key, new RefreshResult.Failed(REFUSED.verdict().asCached()));
            return REFUSED;
        }
        TokenPair tokens = tokensIn(response);
        if (tokens == null) {
            return failed(caller, Outage.of(response));
        }
        breaker.answered();
        replays.put(key, tokens);
        return new RefreshResult.Granted(tokens, response.headers().allValues("Set-Cookie"));
    }

    private static @Nullable TokenPair tokensIn(UpstreamResponse<byte[]> response) {
        return UpstreamJson.tokens(response.isSuccess() ? Json.parse(response.body()) : null)
                .filter(pair -> Credential.bearer(pair.accessToken()).isLegal()
                        && Credential.bearer(pair.refreshToken()).isLegal())
                .orElse(null);
    }

    private RefreshResult failed(Object caller, Outage outage) {
        breaker.failed(caller, outage);
        return unavailable(outage);
    }

    private static RefreshResult unavailable(Outage outage) {
        return new RefreshResult.Failed(Verdict.unavailable(outage.cause()));
    }
}
