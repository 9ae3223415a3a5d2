package org.qelos4j.internal.identity;

import java.lang.System.Logger.Level;
import java.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.qelos4j.internal.cache.ExpiringCache;
import org.qelos4j.internal.event.QuietLog;

/**
 * The tokens that this replica refuses although Qelos accepts them.
 *
 * <p>Anyone can log out with a made-up token, so one is <em>proven</em> only once Qelos has said whose it is. Unproven ones
 * have a room of their own, and cannot push proven ones out.
 */
final class SignedOutTokens {
    private static final int MAX_UNPROVEN = 10_000;
    /** A user with this many is making them on purpose. */
    private static final int EXCESSIVE = 50;

    private final Map<UUID, Token> proven = new ConcurrentHashMap<>();
    /** For each user, the last moment whose tokens are refused. */
    private final Map<String, Long> cutoffs = new ConcurrentHashMap<>();

    private final ExpiringCache<UUID, Boolean> unproven;
    private final ExpiringCache<UUID, Long> issuedAfterCutoff;
    private final int capacity;
    private final Evictions evictions;
    private final Clock clock;
    private volatile boolean empty = true;

    SignedOutTokens(int capacity, Evictions evictions, Clock clock) {
        this.unproven = new ExpiringCache<>(Token.LONGEST_LIFE, MAX_UNPROVEN, clock);
        this.issuedAfterCutoff = new ExpiringCache<>(Token.LONGEST_LIFE, MAX_UNPROVEN, clock);
        this.capacity = capacity;
        this.evictions = evictions;
        this.clock = clock;
    }

    boolean has(Credential credential) {
        return !empty
                && (Token.idsIn(credential).anyMatch(id -> proven.containsKey(id) || unproven.get(id) != null)
                        || (!cutoffs.isEmpty() && Token.in(credential).stream().anyMatch(this::isCutOff)));
    }

    private boolean isCutOff(Token token) {
        Long cutoff = cutoffs.get(token.user());
        return cutoff != null && token.issuedAt() <= cutoff && !cutoff.equals(issuedAfterCutoff.get(token.id()));
    }

    /** For a token that we have just seen Qelos issue. By its own time it could look older than a cutoff that it follows. */
    void noteIssued(Credential credential) {
        if (!cutoffs.isEmpty()) {
            for (Token token : Token.in(credential)) {
                Long cutoff = cutoffs.get(token.user());
                if (cutoff != null && token.issuedAt() <= cutoff) {
                    issuedAfterCutoff.put(token.id(), cutoff);
                }
            }
        }
    }

    /** Here and below, returns whether it is news. The user is evicted last, so that no lookup can slip in between. */
    synchronized boolean add(Token token, boolean isProven) {
        empty = false;
        boolean added = !proven.containsKey(token.id())
                && (isProven ? proven.put(token.id(), token) == null : unproven.putIfAbsent(token.id(), true));
        if (added) {
            evictions.evictHere(token.user());
            makeRoom();
        }
        return added;
    }

    synchronized boolean cutOff(String user, long moment) {
        boolean later = raiseCutoff(user, moment);
        makeRoom();
        return later;
    }

    private boolean raiseCutoff(String user, long moment) {
        empty = false;
        boolean later = moment > cutoffs.getOrDefault(user, Long.MIN_VALUE);
        if (later) {
            cutoffs.put(user, moment);
            evictions.evictHere(user);
        }
        return later;
    }

    Collection<Token> proven() {
        return proven.values();
    }

    Map<String, Long> cutoffs() {
        return cutoffs;
    }

    /** Frees a tenth at a time, since it goes through all entries. */
    private void makeRoom() {
        if (proven.size() + cutoffs.size() <= capacity) {
            return;
        }
        long now = clock.millis();
        proven.values().removeIf(token -> token.expiry() <= now);
        cutoffs.values().removeIf(moment -> moment + Token.LONGEST_LIFE.toMillis() <= now);
        // One cutoff refuses all of a flooding user's tokens, at the cost of their other old sessions.
        proven.values().stream().collect(Collectors.groupingBy(Token::user)).forEach((user, tokens) -> {
            if (tokens.size() >= EXCESSIVE) {
                raiseCutoff(
                        user, tokens.stream().mapToLong(Token::issuedAt).max().orElseThrow());
                tokens.stream().filter(this::isCutOff).forEach(token -> proven.remove(token.id()));
            }
        });
        if (surplus() > 0) {
            QuietLog.LOGGER.log(
                    Level.WARNING,
                    "There is room for " + capacity
                            + " sign-outs, so those nearest to their end are forgotten. Raise qelos.cache.max-size");
            proven.values().stream()
                    .sorted(Comparator.comparingLong(Token::expiry))
                    .limit(surplus())
                    .forEach(token -> proven.remove(token.id()));
            cutoffs.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .limit(surplus())
                    .forEach(cutoff -> cutoffs.remove(cutoff.getKey()));
        }
    }

    private int surplus() {
        return Math.max(0, proven.size() + cutoffs.size() - capacity / 10 * 9);
    }
}
