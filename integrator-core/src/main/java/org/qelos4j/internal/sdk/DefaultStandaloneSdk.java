package org.qelos4j.internal.sdk;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.model.TokenPair;
import org.qelos4j.sdk.StandaloneSdk;

/** An SDK that owns its transport. */
public final class DefaultStandaloneSdk extends DefaultSdk implements StandaloneSdk {
    private final Transport transport;
    private final StandaloneSession standalone;

    private DefaultStandaloneSdk(Backend backend, StandaloneSession session) {
        super(backend, session);
        this.transport = backend.transport;
        this.standalone = session;
    }

    public static StandaloneSdk open(
            URI appUrl, Login login, Consumer<TokenPair> onTokens, Duration timeout, Clock clock) {
        Backend backend = new Backend(new Transport(appUrl, (call, status, took) -> {}), timeout, clock, null);
        return new DefaultStandaloneSdk(backend, new StandaloneSession(backend, login, onTokens));
    }

    @Override
    public Optional<TokenPair> tokens() {
        return standalone.tokens();
    }

    @Override
    public void close() {
        transport.close();
    }
}
