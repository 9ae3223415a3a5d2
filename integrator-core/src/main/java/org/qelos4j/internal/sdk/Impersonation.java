package org.qelos4j.internal.sdk;

import java.net.http.HttpHeaders;
import java.util.HashMap;
import java.util.Map;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.TokenPair;

/** An admin's session, acting as another user. The credential is still the admin's, and so are its changes. */
record Impersonation(Session admin, Map<String, String> headers) implements Session {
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
    public void received(HttpHeaders replyHeaders) {
        admin.received(replyHeaders);
    }

    @Override
    public void called(Call call, int status) {
        admin.called(call, status);
    }

    @Override
    public void signedInWithCookie() {
        admin.signedInWithCookie();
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
