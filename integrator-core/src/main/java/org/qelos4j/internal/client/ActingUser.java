package org.qelos4j.internal.client;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.qelos4j.internal.text.Jwt;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.model.QelosUser;

/** What an SDK's credential says about whom it acts as. */
public final class ActingUser {
    public static final String AS_USER = "x-impersonate-user";

    private final SdkClient client;
    private final Deadline deadline;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public ActingUser(SdkClient client, Deadline deadline) {
        this.client = client;
        this.deadline = deadline;
        headers.putAll(client.credentials().credential(deadline));
    }

    public boolean hasOwnSession() {
        return headers.containsKey("Cookie") && !headers.containsKey(AS_USER);
    }

    public boolean isImpersonated() {
        return headers.containsKey(AS_USER);
    }

    public boolean usesApiToken() {
        return headers.containsKey("x-api-key");
    }

    /** The user's id. It is read from the token unchecked if possible, so trust it only after Qelos accepted a call. */
    public String userId() {
        return Optional.ofNullable(headers.get(AS_USER))
                .or(() -> Optional.ofNullable(headers.getOrDefault("Cookie", headers.get("Authorization")))
                        .filter(token -> !token.contains(";"))
                        .flatMap(Jwt::subject))
                .orElseGet(() -> user(Calls.get("/api/me")).id());
    }

    /** Makes a call that answers with the profile. */
    public QelosUser user(Call call) {
        boolean encodedName = !usesApiToken() && !headers.containsKey(AS_USER);
        return Calls.one(call, client.json(call, deadline), reply -> UpstreamJson.user(reply, encodedName));
    }
}
