package org.qelos4j.internal.identity;

import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.store.Topic;
import org.qelos4j.internal.text.Percent;

/** Keeps this replica's evictions and sign-outs in step with the others'. No message can let anyone in. */
public final class Replicas implements Topic.Member {
    private static final int SIGN_OUTS_PER_CACHE_ENTRY = 10;
    private static final int MIN_SIGN_OUTS = 100_000;

    // A message is one of these words, and then its fields, with spaces between.
    private static final String EVICT = "evict";
    private static final String EVICT_ALL = "evict-all";
    private static final String PROVEN = "signed-out";
    private static final String UNPROVEN = "signed-out-unproven";
    private static final String CUTOFF = "cutoff";

    private final String self = UUID.randomUUID().toString();
    private final AtomicBoolean evictionUntold = new AtomicBoolean();
    private final Evictions evictions;
    private final SignedOutTokens tokens;
    private final SignOuts signOuts;
    private final Topic topic;
    private final Clock clock;

    public Replicas(Store store, int cacheSize, Clock clock) {
        long capacity = Math.max(MIN_SIGN_OUTS, (long) cacheSize * SIGN_OUTS_PER_CACHE_ENTRY);
        this.clock = clock;
        this.topic = new Topic(store, "changes", this);
        this.evictions = new Evictions(this);
        this.tokens = new SignedOutTokens((int) Math.min(capacity, Integer.MAX_VALUE), evictions, clock);
        this.signOuts = new SignOuts(tokens, this, clock);
    }

    public void join() {
        topic.join();
    }

    public Evictions evictions() {
        return evictions;
    }

    public SignOuts signOuts() {
        return signOuts;
    }

    void evicted(IntStream slots) {
        tellEviction(EVICT + " " + self + slots.mapToObj(slot -> " " + slot).collect(Collectors.joining()));
    }

    void evictedAll() {
        tellEviction(EVICT_ALL + " " + self);
    }

    private void tellEviction(String message) {
        topic.tell(message, Duration.ZERO, () -> evictionUntold.set(true));
    }

    /** An unproven token is not kept, or junk could fill the store. */
    void signedOut(Token token, boolean proven) {
        topic.tell(
                message(proven ? PROVEN : UNPROVEN, token), proven ? until(token.expiry()) : Duration.ZERO, () -> {});
    }

    void cutOff(String user, long moment) {
        topic.tell(message(user, moment), Token.LONGEST_LIFE, () -> {});
    }

    private static String message(String kind, Token token) {
        return kind + " " + token.id() + " " + token.issuedAt() + " " + token.expiry() + " "
                + Percent.encode(token.user());
    }

    private static String message(String user, long moment) {
        return CUTOFF + " " + moment + " " + Percent.encode(user);
    }

    @Override
    public void hear(String message) {
        String[] fields = message.split(" ", -1);
        try {
            switch (fields[0]) {
                case EVICT -> {
                    if (!fields[1].equals(self)) {
                        Arrays.stream(fields)
                                .skip(2)
                                .mapToInt(Integer::parseInt)
                                .forEach(evictions::evictSlot);
                    }
                }
                case EVICT_ALL -> {
                    if (!fields[1].equals(self)) {
                        evictions.evictAllHere();
                    }
                }
                case PROVEN, UNPROVEN ->
                    tokens.add(
                            new Token(
                                    UUID.fromString(fields[1]),
                                    Percent.decode(fields[4]),
                                    Long.parseLong(fields[2]),
                                    Long.parseLong(fields[3])),
                            fields[0].equals(PROVEN));
                case CUTOFF -> tokens.cutOff(Percent.decode(fields[2]), Long.parseLong(fields[1]));
                default -> {
                    // A later release may know more kinds.
                }
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException junk) {
            QuietLog.LOGGER.log(Level.DEBUG, "A malformed message from the shared store was ignored");
        }
    }

    @Override
    public void missedSome() {
        evictions.evictAllHere();
        if (evictionUntold.getAndSet(false)) {
            evictedAll();
        }
    }

    @Override
    public Map<String, Duration> lasting() {
        Map<String, Duration> messages = new HashMap<>();
        tokens.proven().forEach(token -> messages.put(message(PROVEN, token), until(token.expiry())));
        tokens.cutoffs()
                .forEach((user, moment) ->
                        messages.put(message(user, moment), until(moment + Token.LONGEST_LIFE.toMillis())));
        messages.values().removeIf(Duration::isZero);
        return messages;
    }

    private Duration until(long moment) {
        return Duration.ofMillis(Math.max(0, moment - clock.millis()));
    }
}
