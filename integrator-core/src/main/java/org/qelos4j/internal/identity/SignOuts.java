package org.qelos4j.internal.identity;

import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.cache.ExpiringCache;
import org.qelos4j.internal.config.Settings;

/**
 * PresentedCredentials that have lately been signed out. Qelos goes on accepting them, so a request that was already on its
 * way could hand the browser a new cookie, and undo the logout.
 */
public final class SignOuts {
    private static final Duration SLOWEST_HANDLER = Duration.ofMinutes(5);
    private static final int REMEMBERED = 10_000;

    private final ExpiringCache<Digest, Boolean> credentials;

    public SignOuts(Settings settings, Clock clock) {
        Duration slowestCall =
                settings.identity().timeout().plus(settings.upstream().timeout());
        this.credentials = new ExpiringCache<>(SLOWEST_HANDLER.plus(slowestCall), REMEMBERED, clock);
    }

    public void add(@Nullable Credential credential) {
        if (credential != null && credential.isLegal()) {
            credentials.put(credential.digest(), true);
        }
    }

    public boolean has(@Nullable Credential credential) {
        return credential != null && credential.isLegal() && credentials.get(credential.digest()) != null;
    }
}
