package org.qelos4j.internal.limit;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Clock;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.RateLimits;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.text.Sha256;
import org.qelos4j.internal.transport.Threads;

/**
 * Limits failed sign-ins and all sign-ups by address, and failed sign-ins by username.
 *
 * <p>A spent username is never simply locked, or a stranger could keep its owner out. Each address then gets only a couple
 * of tries at it, which leaves little to a guesser with many addresses.
 */
final class SignInLimit {
    private static final int TRIES_AT_A_SPENT_NAME = 2;

    private final Allowances byAddress;
    private final Allowances byName;
    private final Allowances atSpentName;

    SignInLimit(RateLimits.Limit limit, Store store, Threads threads, Clock clock) {
        RateLimits.Limit few = new RateLimits.Limit(limit.key(), TRIES_AT_A_SPENT_NAME, limit.period());
        byAddress = new Allowances("sign-in", limit, store, threads, clock);
        byName = new Allowances("username", limit, store, threads, clock);
        atSpentName = new Allowances("spent-username", few, store, threads, clock);
    }

    CompletableFuture<Ticket> reserve(String client, @Nullable String username) {
        CompletableFuture<Ticket> place = byAddress.of(client).reserve();
        if (username == null) {
            return place;
        }
        // A digest, since the name may be long, or a password typed in the wrong field.
        String name = Sha256.hex(username.strip().toLowerCase(Locale.ROOT));
        return place.thenCompose(address -> reserveName(client, name)
                .whenComplete((ticket, refusal) -> {
                    if (refusal != null) {
                        address.settle(false);
                    }
                })
                .thenApply(named -> counts -> {
                    named.settle(counts);
                    address.settle(counts);
                }));
    }

    private CompletableFuture<Ticket> reserveName(String client, String name) {
        Allowance named = byName.of(name);
        Ticket paysAfterwards = counts -> {
            if (counts) {
                var unused = named.take();
            }
        };
        return named.isSpent()
                .thenCompose(
                        spent -> spent ? atSpentName.of(name + client).reserve() : completedFuture(paysAfterwards));
    }
}
