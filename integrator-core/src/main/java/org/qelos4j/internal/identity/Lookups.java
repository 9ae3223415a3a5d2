package org.qelos4j.internal.identity;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.limit.Limits;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.model.QelosUser;

/** Finds who a credential belongs to: from the cache, from a lookup that is under way, or from Qelos. */
public final class Lookups {
    static final int MAX_REPLY_BYTES = 4 * 1024 * 1024;
    static final Verdict ILLEGAL = Verdict.rejected("the credential is empty, over 8 KiB, or has illegal characters");

    private static final Verdict SIGNED_OUT =
            Verdict.rejected("the credential has been signed out").asCached();

    private final ConcurrentMap<Digest, RunningLookup> running = new ConcurrentHashMap<>();
    private final Settings.Identity settings;
    private final Transport transport;
    private final CallLimiter limiter;
    private final Evictions evictions;
    private final IdentityCache cache;
    private final SignOuts signOuts;
    private final Limits limits;
    private final Rotations rotations;
    private final Breaker breaker;

    public Lookups(Settings.Identity settings, Transport transport, Replicas replicas, Limits limits, Clock clock) {
        this.settings = settings;
        this.transport = transport;
        this.limiter = transport.newLimiter(Transport.MAX_CALLS);
        this.evictions = replicas.evictions();
        this.signOuts = replicas.signOuts();
        this.limits = limits;
        this.cache = new IdentityCache(settings, evictions, clock);
        this.rotations = new Rotations(settings.cacheSize(), clock);
        this.breaker = new Breaker(clock);
    }

    /** The verdict if it is within the TTL. A sign-out evicts its user, so a hit needs no look at the sign-outs. */
    public @Nullable Verdict cached(Credential credential) {
        if (!credential.isLegal()) {
            return ILLEGAL;
        }
        Digest key = credential.digest();
        Verdict cached = cache.get(key);
        return cached == null || rotations.isEmpty() ? cached : withRotation(key, cached);
    }

    /**
     * For a credential that is not {@link #cached}. Never fails, and completes by the deadline with what is known by then.
     *
     * @param mayGoAhead whether an answer that is within the grace will do
     */
    public CompletableFuture<Verdict> find(
            Credential credential, ParsedRequest request, Deadline deadline, boolean mayGoAhead) {
        if (signOuts.has(credential)) {
            return completedFuture(SIGNED_OUT);
        }
        Digest key = credential.digest();
        IdentityCache.Entry last = cache.withinGrace(key);
        RunningLookup lookup = joinOrStart(key, credential, request, last);
        if (last != null && mayGoAhead) {
            return completedFuture(withRotation(key, last.verdict().until(lookup.result)));
        }
        return transport
                .threads()
                .orAt(deadline, lookup.result, lookup::soFar)
                .thenApply(verdict -> withRotation(key, verdict));
    }

    /** Asks Qelos whose a credential is although it has been signed out. Never fails. */
    public CompletableFuture<Optional<QelosUser>> ownerOf(Credential credential, ParsedRequest request) {
        return joinOrStart(credential.digest(), credential, request, null)
                .result
                .thenApply(verdict -> verdict.identity().user());
    }

    /** The cookies that a lookup behind the grace has left for this credential's browser. They are given once. */
    public List<String> takeRotation(@Nullable Credential credential) {
        return credential == null || rotations.isEmpty() || !credential.isLegal()
                ? List.of()
                : rotations.take(credential.digest());
    }

    private Verdict withRotation(Digest key, Verdict verdict) {
        List<String> cookies = verdict.isRejected() || !verdict.cookies().isEmpty() ? List.of() : rotations.take(key);
        return cookies.isEmpty() ? verdict : verdict.withCookies(cookies);
    }

    /** Whose the credential was when Qelos last accepted it, if that was lately. It makes no call. */
    public Optional<QelosUser> lastKnownUser(Credential credential) {
        return credential.isLegal() ? cache.lastKnownUser(credential.digest()) : Optional.empty();
    }

    private RunningLookup joinOrStart(
            Digest key, Credential credential, ParsedRequest request, IdentityCache.@Nullable Entry last) {
        // For a session or an access token, /api/me has little but the token's own claims, which cannot change.
        boolean keepsProfile =
                last != null && credential.kind() != Credential.Kind.API_KEY && cache.hasRecentProfile(last);
        // The entry is checked again after the mark is taken, so that no eviction falls between the two.
        long mark = evictions.mark();
        RunningLookup fresh = new RunningLookup(
                mark,
                credential.kind(),
                settings.firstWorkspace(),
                last != null,
                keepsProfile && cache.withinGrace(key) != null ? last : null);
        // A running lookup's user may not be known yet, so after any eviction it may be stale, and a new one is
        // started.
        RunningLookup lookup =
                running.merge(key, fresh, (running, any) -> running.mark >= fresh.mark ? running : fresh);
        if (lookup == fresh) {
            start(fresh, key, credential, request);
        }
        return lookup;
    }

    private void start(RunningLookup lookup, Digest key, Credential credential, ParsedRequest request) {
        // Another lookup may have filled the cache since the miss.
        Verdict cached = cache.get(key);
        if (cached != null) {
            end(lookup, key, cached);
        } else if (cache.lastKnownUser(key).isPresent()) {
            ask(lookup, key, credential, request.tracing(), true);
        } else {
            var unused = limits.unknownCredential(request).whenComplete((ticket, failure) -> {
                if (failure != null) {
                    end(lookup, key, Verdict.notAsked(failure));
                } else {
                    var unusedSettling = lookup.result.thenAccept(verdict -> ticket.settle(verdict.isRejected()));
                    ask(lookup, key, credential, request.tracing(), false);
                }
            });
        }
    }

    /** Known users go first, so that a flood of junk tokens does not keep them waiting. */
    private void ask(
            RunningLookup lookup, Digest key, Credential credential, Map<String, String> tracing, boolean known) {
        Object caller = Breaker.callerOf(credential);
        if (!breaker.allows(caller)) {
            end(lookup, key, Verdict.unavailable(Outage.BREAKER_OPEN.cause()));
            return;
        }
        Deadline deadline = Deadline.after(settings.timeout());
        Function<String, CompletableFuture<UpstreamResponse<byte[]>>> get = path -> {
            Call call = Call.of("GET", path).withHeaders(credential.header()).withHeaders(tracing);
            Callable<UpstreamResponse<byte[]>> work = work(call, lookup, deadline);
            return known ? limiter.submitUrgently(deadline, work) : limiter.submit(deadline, work);
        };
        if (lookup.profileFrom == null) {
            var unusedUser = get.apply("/api/me").whenComplete((response, failure) -> {
                if (lookup.userCame(response, failure)) {
                    land(lookup, key, credential, caller);
                }
            });
        }
        var unusedList = get.apply("/api/workspaces").whenComplete((response, failure) -> {
            if (lookup.listCame(response, failure)) {
                land(lookup, key, credential, caller);
            }
        });
    }

    private Callable<UpstreamResponse<byte[]>> work(Call call, RunningLookup lookup, Deadline deadline) {
        Deadline halfway = deadline.halfway();
        return () -> {
            boolean late = halfway.hasPassed();
            try {
                return transport.send(
                        call,
                        MAX_REPLY_BYTES,
                        deadline,
                        first -> lookup.cookies.addAll(first.headers().allValues("Set-Cookie")));
            } catch (TransportException e) {
                // It spent most of its time in our own queue, which the breaker must not hold against Qelos.
                throw late && e.kind() == TransportException.Kind.TIMEOUT ? CallLimiter.queuedTooLong() : e;
            }
        };
    }

    private void land(RunningLookup lookup, Digest key, Credential credential, Object caller) {
        Verdict verdict = lookup.soFar();
        Outage outage = lookup.outage();
        if (outage == null) {
            breaker.answered();
        } else {
            breaker.failed(caller, outage);
        }
        if (lookup.renews && !verdict.isRejected()) {
            rotations.keep(key, verdict.cookies());
            verdict = verdict.withCookies(List.of());
        }
        if (verdict.isRejected()) {
            cache.putRejection(key, verdict);
        } else if (lookup.isWhole() && !signOuts.has(credential)) {
            cache.putUser(key, verdict, credential.expiryMillis(), lookup.mark, lookup.profileFrom);
        }
        end(lookup, key, verdict);
    }

    private void end(RunningLookup lookup, Digest key, Verdict verdict) {
        running.remove(key, lookup);
        lookup.result.complete(verdict);
    }
}
