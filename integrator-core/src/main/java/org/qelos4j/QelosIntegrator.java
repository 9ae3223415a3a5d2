package org.qelos4j;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.config.RedisUrl;
import org.qelos4j.internal.config.StandIn;
import org.qelos4j.internal.pipeline.Extensions;
import org.qelos4j.internal.pipeline.Pipeline;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.spi.EventLoop;
import org.qelos4j.spi.RequestPipeline;
import org.qelos4j.spi.SharedStore;

/** The one object that an app keeps for a Qelos: its connections, caches and threads. Thread-safe. */
public final class QelosIntegrator implements AutoCloseable {
    private final QelosConfig config;
    private final Pipeline pipeline;
    private final @Nullable StandIn standIn;

    private QelosIntegrator(QelosConfig config, Extensions extensions, @Nullable StandIn standIn) {
        this.standIn = standIn;
        this.config = config;
        this.pipeline = new Pipeline(config.settings(), extensions);
    }

    public static Builder builder(QelosConfig config) {
        return new Builder(Objects.requireNonNull(config, "config"));
    }

    public QelosConfig config() {
        return config;
    }

    /**
     * An SDK for work outside requests, which acts as {@code qelos.api-token}.
     *
     * @throws IllegalStateException if that is not set
     */
    public QelosSdk serviceSdk() {
        return pipeline.serviceSdk();
    }

    /**
     * Refuses every session and token pair of this user that Qelos has issued so far, on every replica that shares
     * {@code qelos.redis.url}. It does not block, and does not end their API tokens or keep them from signing in again.
     *
     * @throws IllegalArgumentException if the id is blank
     */
    public void signOutEverywhere(String userId) {
        if (userId.isBlank()) {
            throw new IllegalArgumentException("The user's id is blank");
        }
        pipeline.signOutEverywhere(userId);
    }

    /** Makes one call to Qelos, and one to Redis if there is one. It never fails, and ends within {@code qelos.timeout.identity}. */
    public CompletableFuture<QelosHealth> checkHealth() {
        return pipeline.checkHealth().thenApply(QelosHealth::new);
    }

    /**
     * The stand-in that {@code qelos.stand-in} has started, if any. It stops when this integrator is closed.
     *
     * @param type the test kit's {@code FakeQelos.class}, which core cannot name
     */
    public <T> Optional<T> standIn(Class<T> type) {
        return Optional.ofNullable(standIn).map(StandIn::fakeQelos).map(type::cast);
    }

    /** For framework adapters. */
    public RequestPipeline pipeline() {
        return pipeline;
    }

    /**
     * Ends the calls on our own threads, and lets go of threads and connections. Later calls to Qelos fail. Before JDK
     * 21, a call on the app's thread runs on to its timeout, and an open stream until its reader leaves.
     */
    @Override
    public void close() {
        try (standIn) {
            pipeline.close();
        }
    }

    /** Everything here is optional. Not thread-safe. */
    public static final class Builder {
        private final QelosConfig config;
        private final List<QelosListener> listeners = new ArrayList<>();
        private final List<Iterable<? extends HookHandler>> hookHandlers = new ArrayList<>();
        private @Nullable WorkspaceResolver workspaceResolver;
        private TokenRefreshHandler refreshHandler = TokenRefresh::setDefaultCookies;
        private Clock clock = Clock.systemUTC();
        private @Nullable EventLoop eventLoop;
        private @Nullable SharedStore store;

        private Builder(QelosConfig config) {
            this.config = config;
        }

        /** By default the active workspace is the token's. */
        public Builder workspaceResolver(WorkspaceResolver resolver) {
            this.workspaceResolver = Objects.requireNonNull(resolver, "resolver");
            return this;
        }

        /** By default a new pair is written to the two token cookies. */
        public Builder onTokenRefresh(TokenRefreshHandler handler) {
            this.refreshHandler = Objects.requireNonNull(handler, "handler");
            return this;
        }

        /** Adds a listener to those already given. */
        public Builder listener(QelosListener listener) {
            listeners.add(Objects.requireNonNull(listener, "listener"));
            return this;
        }

        /** Adds a handler for the events that Qelos sends to {@code qelos.hooks.path}. Handlers run in the order given. */
        public Builder hookHandler(HookHandler handler) {
            return hookHandlers(List.of(handler));
        }

        /** For adapters. It is gone through for each event and no sooner, so a handler bean may depend on this integrator. */
        public Builder hookHandlers(Iterable<? extends HookHandler> handlers) {
            hookHandlers.add(Objects.requireNonNull(handlers, "handlers"));
            return this;
        }

        /** The time by which tokens and cached identities expire, for tests. Timeouts always run on real time. */
        public Builder clock(Clock clock) {
            this.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /** For adapters to non-blocking frameworks. */
        public Builder eventLoop(EventLoop eventLoop) {
            this.eventLoop = Objects.requireNonNull(eventLoop, "eventLoop");
            return this;
        }

        /** In place of the one that {@code qelos.redis.url} names. */
        Builder store(SharedStore store) {
            this.store = store;
            return this;
        }

        /**
         * Makes no call to Qelos, so an app starts while Qelos is down. It waits a few seconds at most for Redis.
         *
         * @throws QelosConfigException if {@code qelos.redis.url} cannot be used, or {@code qelos.stand-in} cannot start
         */
        public QelosIntegrator build() {
            if (!config.startsStandIn()) {
                return build(config, null);
            }
            StandIn standIn = config.startStandIn();
            try {
                return build(new QelosConfig(standIn.values()), standIn);
            } catch (RuntimeException e) {
                standIn.close();
                throw e;
            }
        }

        private QelosIntegrator build(QelosConfig effective, @Nullable StandIn standIn) {
            RedisUrl redis = effective.settings().redis();
            SharedStore shared = store != null || redis == null ? store : QelosConfig.checked(redis::open);
            return new QelosIntegrator(
                    effective,
                    new Extensions(
                            workspaceResolver,
                            refreshHandler,
                            List.copyOf(listeners),
                            List.copyOf(hookHandlers),
                            clock,
                            eventLoop,
                            shared),
                    standIn);
        }
    }
}
