package org.qelos4j.internal.identity;

import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Makes a logout hold on every replica, since Qelos goes on accepting a token until it expires. */
public final class SignOuts {
    private final SignedOutTokens tokens;
    private final Replicas replicas;
    private final Clock clock;

    SignOuts(SignedOutTokens tokens, Replicas replicas, Clock clock) {
        this.tokens = tokens;
        this.replicas = replicas;
        this.clock = clock;
    }

    /** The owner is whom Qelos has accepted the request as, if anyone. */
    public void add(Credential credential, @Nullable String owner) {
        long now = clock.millis();
        for (Token claimed : Token.in(credential)) {
            long expiry = Math.min(claimed.expiry(), now + Token.LONGEST_LIFE.toMillis());
            Token token = new Token(claimed.id(), claimed.user(), claimed.issuedAt(), expiry);
            boolean proven = token.user().equals(owner) && expiry > now;
            if (tokens.add(token, proven)) {
                replicas.signedOut(token, proven);
            }
        }
    }

    public void addEverywhere(String userId) {
        long now = clock.millis();
        tokens.cutOff(userId, now);
        replicas.cutOff(userId, now);
    }

    /** Call it for the credential of a sign-in that has just succeeded. */
    public void noteIssued(Credential credential) {
        tokens.noteIssued(credential);
    }

    public boolean has(@Nullable Credential credential) {
        return credential != null && tokens.has(credential);
    }
}
