package org.qelos4j.internal.sdk.standalone;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.qelos4j.internal.client.SdkRuntime;
import org.qelos4j.internal.sdk.DefaultSdk;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.model.TokenPair;
import org.qelos4j.sdk.StandaloneSdk;

/** An SDK that owns its transport. */
public final class DefaultStandaloneSdk extends DefaultSdk implements StandaloneSdk {
    private final Transport transport;
    private final StandaloneSource standalone;

    private DefaultStandaloneSdk(SdkRuntime runtime, StandaloneSource credentials) {
        super(runtime, credentials);
        this.transport = runtime.transport;
        this.standalone = credentials;
    }

    public static StandaloneSdk open(
            URI appUrl, Login login, Consumer<TokenPair> onTokens, Duration timeout, Clock clock) {
        SdkRuntime runtime = new SdkRuntime(new Transport(appUrl, (call, status, took) -> {}), timeout, clock, null);
        return new DefaultStandaloneSdk(runtime, new StandaloneSource(runtime, login, onTokens));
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
