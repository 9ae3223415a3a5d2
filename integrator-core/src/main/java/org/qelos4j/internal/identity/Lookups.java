package org.qelos4j.internal.identity;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.qelos4j.internal.config.Settings;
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

    private final ConcurrentMap<Digest, RunningLookup> running = new ConcurrentHashMap<>();
    private final Settings.Identity settings;
    private final Transport transport;
    private final CallLimiter limiter;
    private final Evictions evictions;
    private final IdentityCache cache;
    private final Breaker breaker;

    public Lookups(Settings.Identity settings, Transport transport, Evictions evictions, Clock clock) {
        this.settings = settings;
        this.transport = transport;
        this.limiter = transport.newLimiter(Transport.MAX_CALLS);
        this.evictions = evictions;
        this.cache = new IdentityCache(settings, evictions, clock);
        this.breaker = new Breaker(clock);
    }

    /**
     * Never fails, and completes by the deadline with what is known by then.
     *
     * @param tracing headers for the calls, if this is the request that causes them
     */
    public CompletableFuture<Verdict> find(Credential credential, Map<String, String> tracing, Deadline deadline) {
        if (!credential.isLegal()) {
            return completedFuture(ILLEGAL);
        }
        Digest key = credential.digest();
        Verdict cached = cache.get(key);
        if (cached != null) {
            return completedFuture(cached);
        }
        RunningLookup fresh = new RunningLookup(evictions.mark(), credential.kind(), settings.firstWorkspace());
        // A running lookup's user is not known yet, so after any eviction it may be stale, and a new one is started.
        RunningLookup lookup =
                running.merge(key, fresh, (running, any) -> running.mark >= fresh.mark ? running : fresh);
        if (lookup == fresh) {
            start(fresh, key, credential, tracing);
        }
        return transport.threads().orAt(deadline, lookup.result, lookup::soFar);
    }

    /** Whose the credential was when Qelos last accepted it, if that was lately. It makes no call. */
    public Optional<QelosUser> lastKnownUser(Credential credential) {
        return credential.isLegal() ? cache.lastKnownUser(credential.digest()) : Optional.empty();
    }

    private void start(RunningLookup lookup, Digest key, Credential credential, Map<String, String> tracing) {
        // Another lookup may have filled the cache since the miss.
        Verdict cached = cache.get(key);
        Object caller = Breaker.callerOf(credential);
        if (cached != null || !breaker.allows(caller)) {
            end(lookup, key, cached != null ? cached : Verdict.unavailable(Outage.BREAKER_OPEN.cause()));
            return;
        }
        Deadline deadline = Deadline.after(settings.timeout());
        // Known users go first, so that a flood of junk tokens does not keep them waiting.
        boolean known = cache.lastKnownUser(key).isPresent();
        Function<String, CompletableFuture<UpstreamResponse<byte[]>>> get = path -> {
            Call call = Call.of("GET", path).withHeaders(credential.header()).withHeaders(tracing);
            Callable<UpstreamResponse<byte[]>> work = work(call, lookup, deadline);
            return known ? limiter.submitUrgently(deadline, work) : limiter.submit(deadline, work);
        };
        var unusedUser = get.apply("/api/me").whenComplete((response, failure) -> {
            if (lookup.userCame(response, failure)) {
                land(lookup, key, credential, caller);
            }
        });
        var unusedList = get.apply("/api/workspaces").whenComplete((response, failure) -> {
            if (lookup.listCame(response)) {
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
        if (verdict.isRejected()) {
            cache.putRejection(key, verdict);
        } else if (lookup.isWhole()) {
            cache.putUser(key, verdict, credential.expiryMillis(), lookup.mark);
        }
        end(lookup, key, verdict);
    }

    private void end(RunningLookup lookup, Digest key, Verdict verdict) {
        running.remove(key, lookup);
        lookup.result.complete(verdict);
    }
}
