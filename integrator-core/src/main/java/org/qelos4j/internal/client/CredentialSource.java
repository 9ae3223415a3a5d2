package org.qelos4j.internal.client;

import java.net.http.HttpHeaders;
import java.util.Map;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.model.TokenPair;

/** Whom an SDK acts as, and what its calls change about that. Thread-safe. */
public interface CredentialSource {
    /** The header that carries the credential, or none. It may block to refresh a token first. */
    Map<String, String> credential(Deadline deadline);

    /** Headers that go on every call, with or without the credential. */
    default Map<String, String> tracing() {
        return Map.of();
    }

    /** Takes every response before its body is read, since any of them can carry a new session cookie. */
    default void received(Call sent, UpstreamResponse<?> response) {}

    /** Told after every call that was sent. The status is 0 if no answer came. */
    default void called(Call call, int status) {}

    /** Whether Qelos accepted the credential a moment ago, so that a write need not ask again. */
    default boolean wasJustAccepted() {
        return false;
    }

    /** Whether Qelos would act in another workspace than the one that the app takes to be active. */
    default boolean actsInAnotherWorkspace() {
        return false;
    }

    /** Told after a sign-in or sign-up, with the headers that set its session cookie. */
    default void signedInWithCookie(HttpHeaders headers) {}

    /** Told after a sign-in, sign-up or explicit refresh that gave tokens. */
    default void signedIn(TokenPair tokens) {}

    /** Told after a logout, whether or not Qelos answered. */
    default void signedOut() {}
}
