package org.qelos4j.sdk;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.sdk.standalone.DefaultStandaloneSdk;
import org.qelos4j.internal.sdk.standalone.Login;
import org.qelos4j.internal.text.Typed;
import org.qelos4j.model.TokenPair;

/**
 * A client for Qelos that acts as one user or API token. It is thread-safe.
 *
 * <p>Calls block, and fail with a {@link QelosException}. On an event loop they throw {@link IllegalStateException} at
 * once; use {@link #async()} there. Only reads are retried.
 *
 * <p>Apps may mock this interface and those that it returns, but do not implement them: later versions add methods.
 */
public interface QelosSdk {
    /** Builds an SDK for a program with no web framework. In a web app, take the request's or the integrator's. */
    static Builder builder() {
        return new Builder();
    }

    Authentication authentication();

    Workspaces workspaces();

    Invites invites();

    Blueprints blueprints();

    Blocks blocks();

    Configurations configurations();

    Lambdas lambdas();

    /** Chats with agents. */
    default Ai ai() {
        throw new UnsupportedOperationException(getClass().getName() + " has no ai()");
    }

    /** Plans, checkouts, subscriptions and invoices. */
    default Payments payments() {
        throw new UnsupportedOperationException(getClass().getName() + " has no payments()");
    }

    /** Uploads files. */
    default FileStorage files() {
        throw new UnsupportedOperationException(getClass().getName() + " has no files()");
    }

    /** Sends and lists the tenant's events, and registers hooks for them. */
    default PlatformEvents events() {
        throw new UnsupportedOperationException(getClass().getName() + " has no events()");
    }

    Administration admin();

    /** The entities of a blueprint, with their properties as a map. */
    Entities<Map<String, Object>> entities(String blueprint);

    /** The entities of a blueprint, with their properties read into a record or bean. */
    <T> Entities<T> entities(String blueprint, Class<T> type);

    /** The entities of the blueprint that a record was generated from. */
    <T> Entities<T> entities(BlueprintKey<T> blueprint);

    /**
     * Any other call to Qelos, with this SDK's credential, retries and errors.
     *
     * @param path a path on the Qelos origin, such as {@code /api/plans}
     * @throws QelosArgumentException if it is a URL, or has a {@code ..} segment
     */
    RawRequest request(String method, String path);

    /** The calls that do not block. */
    AsyncQelosSdk async();

    /**
     * Builds a {@link StandaloneSdk}. Give it at most one credential; with none it is anonymous until it signs in. A bad
     * value throws {@link IllegalArgumentException} at once. Not thread-safe.
     */
    final class Builder {
        private final Map<String, Login> logins = new LinkedHashMap<>();
        private @Nullable URI appUrl;
        private Consumer<TokenPair> onTokens = tokens -> {};
        private Duration timeout = Duration.ofSeconds(30);
        private Clock clock = Clock.systemUTC();

        private Builder() {}

        /** The address of Qelos, which is required. A trailing {@code /} or {@code /api} is ignored. */
        public Builder appUrl(String url) {
            appUrl = checked("appUrl", () -> Typed.appUrl(url));
            return this;
        }

        /** Acts as an API token, whoever signs in or out later. */
        public Builder apiToken(String token) {
            return login("apiToken", () -> Login.apiToken(token));
        }

        /** Signs in at the first call, and again when the session expires. After a refusal it does not try again. */
        public Builder signIn(String username, String password) {
            return login("signIn", () -> Login.password(username, password, null));
        }

        /** Signs in to one of the user's workspaces. With any other, calls throw {@link QelosAccessException}. */
        public Builder signIn(String username, String password, String workspaceId) {
            return login("signIn", () -> Login.password(username, password, workspaceId));
        }

        /**
         * Acts with a token pair, and refreshes it when the access token is empty or within a minute of expiry. One
         * refresh is made however many calls wait. The refresh token works once, so nothing else may use this pair.
         */
        public Builder tokens(TokenPair tokens) {
            return login("tokens", () -> Login.tokens(tokens));
        }

        /**
         * Is given each new pair, from a refresh or a sign-in, so that it can be stored. It may run on one of the SDK's
         * threads. If it throws, the calls that waited for the pair fail, and later calls use the pair.
         */
        public Builder onTokens(Consumer<TokenPair> store) {
            onTokens = Objects.requireNonNull(store, "store");
            return this;
        }

        /** Acts with a session cookie, given as {@code name=value}, and follows its rotations. */
        public Builder session(String cookie) {
            return login("session", () -> Login.session(cookie));
        }

        /** How long a call may take, with its retries and its body. The default is 30 seconds. */
        public Builder timeout(Duration timeout) {
            if (timeout.isNegative() || timeout.isZero() || timeout.compareTo(Duration.ofDays(365)) > 0) {
                throw new IllegalArgumentException("timeout: use a duration above 0 and up to 365 days");
            }
            this.timeout = timeout;
            return this;
        }

        /** The clock by which tokens expire, for tests. */
        public Builder clock(Clock clock) {
            this.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /**
         * Builds the SDK, without calling Qelos.
         *
         * @throws IllegalStateException if there is no URL, or more than one credential
         */
        public StandaloneSdk build() {
            if (appUrl == null) {
                throw new IllegalStateException("appUrl is not set");
            }
            if (logins.size() > 1) {
                throw new IllegalStateException("Give one credential, not " + String.join(" and ", logins.keySet()));
            }
            Login login = logins.values().stream().findAny().orElse(Login.NONE);
            return DefaultStandaloneSdk.open(appUrl, login, onTokens, timeout, clock);
        }

        private Builder login(String setting, Supplier<Login> login) {
            logins.put(setting, checked(setting, login));
            return this;
        }

        private static <T> T checked(String setting, Supplier<T> value) {
            try {
                return value.get();
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(setting + ": " + e.getMessage(), e);
            }
        }
    }
}
