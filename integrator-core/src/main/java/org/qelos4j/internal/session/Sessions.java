package org.qelos4j.internal.session;

import java.time.Clock;
import java.util.Map;
import org.qelos4j.TokenRefreshHandler;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.identity.Credentials;
import org.qelos4j.internal.identity.Evictions;
import org.qelos4j.internal.identity.Lookups;
import org.qelos4j.internal.identity.Refreshes;
import org.qelos4j.internal.identity.SignOuts;
import org.qelos4j.internal.request.Visit;
import org.qelos4j.internal.sdk.Session;
import org.qelos4j.internal.transport.Transport;

/** What all requests' sessions share. */
public final class Sessions {
    final Settings settings;
    final Clock clock;
    final TokenRefreshHandler refreshHandler;
    final Evictions evictions = new Evictions();
    final SignOuts signOuts;
    final Lookups lookups;
    final Refreshes refreshes;

    public Sessions(Settings settings, Transport transport, TokenRefreshHandler refreshHandler, Clock clock) {
        this.settings = settings;
        this.clock = clock;
        this.refreshHandler = refreshHandler;
        this.lookups = new Lookups(settings.identity(), transport, evictions, clock);
        this.signOuts = new SignOuts(settings, clock);
        this.refreshes = new Refreshes(settings, transport, signOuts, clock);
    }

    /** It acts as nobody until a credential is chosen for it. */
    public RequestSession open(Visit visit) {
        return new RequestSession(
                this,
                visit,
                Credentials.of(
                        visit.request(),
                        settings.cookieNames(),
                        settings.identity().acceptApiKey()));
    }

    /** What a request's SDK acts as. */
    public Session forSdk(RequestSession request) {
        String apiToken = settings.upstream().apiToken();
        return apiToken == null ? request : new ApiTokenSession(apiToken, evictions, request);
    }

    public Session forService() {
        String apiToken = settings.upstream().apiToken();
        if (apiToken == null) {
            throw new IllegalStateException("serviceSdk() needs qelos.api-token (QELOS_API_TOKEN)");
        }
        return new ApiTokenSession(apiToken, evictions, deadline -> Map.of());
    }
}
