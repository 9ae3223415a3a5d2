package org.qelos4j.internal.session;

import java.net.http.HttpHeaders;
import java.util.Map;
import org.qelos4j.internal.client.CredentialSource;
import org.qelos4j.internal.identity.Evictions;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.TokenPair;

/**
 * Acts as the app's API token. Sign-ins and logouts still apply to the browser, but no other cookie reaches it: one
 * that Qelos gave in answer to the token would be a session of the token's owner.
 */
final class ApiTokenSource implements CredentialSource {
    private final String apiToken;
    private final Evictions evictions;
    private final CredentialSource browser;

    ApiTokenSource(String apiToken, Evictions evictions, CredentialSource browser) {
        this.apiToken = apiToken;
        this.evictions = evictions;
        this.browser = browser;
    }

    @Override
    public Map<String, String> credential(Deadline deadline) {
        return Map.of("x-api-key", apiToken);
    }

    @Override
    public Map<String, String> tracing() {
        return browser.tracing();
    }

    @Override
    public void called(Call call, int status) {
        evictions.after(call, status, null);
    }

    @Override
    public void signedInWithCookie(HttpHeaders headers) {
        browser.signedInWithCookie(headers);
    }

    @Override
    public void signedIn(TokenPair tokens) {
        browser.signedIn(tokens);
    }

    @Override
    public void signedOut() {
        browser.signedOut();
    }
}
