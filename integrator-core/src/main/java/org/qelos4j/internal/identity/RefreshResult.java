package org.qelos4j.internal.identity;

import java.util.List;
import org.qelos4j.model.TokenPair;

/** How spending a refresh token ended. */
public sealed interface RefreshResult {
    /**
     * Qelos gave a new pair.
     *
     * @param cookies the {@code Set-Cookie} headers that came with it
     */
    record Granted(TokenPair tokens, List<String> cookies) implements RefreshResult {
        @Override
        public String toString() {
            return "Granted";
        }
    }

    /** The token was refused, or Qelos is unavailable. */
    record Failed(Verdict verdict) implements RefreshResult {}
}
