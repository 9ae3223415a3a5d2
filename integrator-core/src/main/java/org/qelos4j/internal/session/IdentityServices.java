package org.qelos4j.internal.session;

import java.time.Clock;
import java.util.Map;
import org.qelos4j.TokenRefreshHandler;
import org.qelos4j.internal.client.CredentialSource;
import org.qelos4j.internal.config.HookSettings;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.event.QuietLog;
import org.qelos4j.internal.identity.Evictions;
import org.qelos4j.internal.identity.Lookups;
import org.qelos4j.internal.identity.PresentedCredentials;
import org.qelos4j.internal.identity.Refreshes;
import org.qelos4j.internal.identity.Replicas;
import org.qelos4j.internal.identity.SignOuts;
import org.qelos4j.internal.limit.Limits;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.transport.Transport;

/** The caches and lookups that every request's session shares. */
public final class IdentityServices {
    final Settings settings;
    final Clock clock;
    final TokenRefreshHandler refreshHandler;
    final Evictions evictions;
    final SignOuts signOuts;
    final QuietLog largeCookies;
    final Lookups lookups;
    final Refreshes refreshes;
    final Logouts logouts;

    public IdentityServices(
            Settings settings,
            Transport transport,
            Store store,
            Limits limits,
            TokenRefreshHandler refreshHandler,
            Clock clock) {
        this.settings = settings;
        this.clock = clock;
        this.largeCookies = new QuietLog(clock);
        this.refreshHandler = refreshHandler;
        Replicas replicas = new Replicas(store, settings.identity().cacheSize(), clock);
        this.evictions = replicas.evictions();
        this.signOuts = replicas.signOuts();
        this.lookups = new Lookups(settings.identity(), transport, replicas, limits, clock);
        this.refreshes = new Refreshes(settings, transport, signOuts, store, limits, clock);
        this.logouts = new Logouts(signOuts, lookups, refreshes, clock);
        replicas.join();
    }

    public Evictions evictions() {
        return evictions;
    }

    public SignOuts signOuts() {
        return signOuts;
    }

    /** The new session is anonymous until the authenticator or the proxy picks a credential. */
    public RequestSession open(ParsedRequest request) {
        PresentedCredentials presented =
                PresentedCredentials.of(request.inbound(), settings.cookieNames(), settings.identity());
        HookSettings hooks = settings.hooks();
        // Qelos also sends the hook's token on calls that it passes on to other paths.
        return new RequestSession(this, request, hooks == null ? presented : presented.without(hooks::isToken));
    }

    /** What a request's SDK acts as. */
    public CredentialSource forSdk(RequestSession session) {
        String apiToken = settings.upstream().apiToken();
        return apiToken == null ? session : new ApiTokenSource(apiToken, evictions, session);
    }

    public CredentialSource forService() {
        String apiToken = settings.upstream().apiToken();
        if (apiToken == null) {
            throw new IllegalStateException("serviceSdk() needs qelos.api-token (QELOS_API_TOKEN)");
        }
        return new ApiTokenSource(apiToken, evictions, deadline -> Map.of());
    }
}
