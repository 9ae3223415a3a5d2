package org.qelos4j;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** Something that the integrator decided or did. It holds no token or password, and its text is safe to log. */
public interface QelosEvent {
    /** What happened. Later releases may add types. */
    enum Type {
        /** Qelos accepted a request's credential. */
        AUTHENTICATED,
        /** A credential or a sign-in was refused. */
        REJECTED,
        /** Qelos could not be asked about a credential. */
        UNAVAILABLE,
        /** A user signed in or up, through a sign-in route, the proxy or a request's SDK. */
        SIGNED_IN,
        SIGNED_OUT,
        /** A request took on a refreshed token pair. */
        REFRESHED,
        /** A guard refused a request. */
        DENIED,
        CROSS_SITE_REFUSED,
        /** A call to Qelos ended. */
        UPSTREAM_CALL,
        /** A request was over a rate limit. The reason is the limit's key, such as {@code qelos.rate-limit.sign-in}. */
        RATE_LIMITED
    }

    Type type();

    /** The request's method; for {@code UPSTREAM_CALL}, that of the call. */
    String method();

    /** The request's path below the app's root, or the call's. It is percent-encoded, and has no query. */
    String path();

    Optional<String> userId();

    /** The client's IP address, as the framework gives it. Empty for {@code UPSTREAM_CALL}. */
    default Optional<String> clientAddress() {
        return Optional.empty();
    }

    /** Why, for a refusal or an outage. The wording may change. */
    Optional<String> reason();

    /** For {@code AUTHENTICATED} and {@code REJECTED}: whether the answer came from the cache. */
    boolean cached();

    /** For {@code UPSTREAM_CALL}: Qelos's status, if it answered. */
    OptionalInt status();

    /** For {@code UPSTREAM_CALL}: how long it took, or for a stream, how long its headers took. */
    Optional<Duration> duration();
}
