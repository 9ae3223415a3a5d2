package org.qelos4j.internal.sdk.account;

import java.net.http.HttpHeaders;
import java.util.HashMap;
import java.util.Map;
import org.qelos4j.internal.client.CredentialSource;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.model.TokenPair;

/** An admin's credential, with the headers that make Qelos act as another user. Rotations still go to the admin's. */
record Impersonation(CredentialSource admin, Map<String, String> headers) implements CredentialSource {
    @Override
    public Map<String, String> credential(Deadline deadline) {
        Map<String, String> all = new HashMap<>(admin.credential(deadline));
        all.putAll(headers);
        return all;
    }

    @Override
    public Map<String, String> tracing() {
        return admin.tracing();
    }

    @Override
    public void received(Call sent, UpstreamResponse<?> response) {
        admin.received(sent, response);
    }

    @Override
    public void called(Call call, int status) {
        admin.called(call, status);
    }

    @Override
    public void signedInWithCookie(HttpHeaders cookie) {
        admin.signedInWithCookie(cookie);
    }

    @Override
    public void signedIn(TokenPair tokens) {
        admin.signedIn(tokens);
    }

    @Override
    public void signedOut() {
        admin.signedOut();
    }
}
