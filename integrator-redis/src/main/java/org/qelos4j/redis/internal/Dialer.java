package org.qelos4j.redis.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.lettuce.core.ClientOptions;
import io.lettuce.core.MaintNotificationsConfig;
import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisURI;
import io.lettuce.core.SocketOptions;
import io.lettuce.core.SslOptions;
import io.lettuce.core.TimeoutOptions;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.codec.StringCodec;
import io.lettuce.core.metrics.CommandLatencyRecorder;
import io.lettuce.core.protocol.ProtocolVersion;
import io.lettuce.core.pubsub.StatefulRedisPubSubConnection;
import io.lettuce.core.resource.ClientResources;
import io.lettuce.core.resource.SocketAddressResolver;
import io.lettuce.core.sentinel.api.StatefulRedisSentinelConnection;
import io.netty.resolver.DefaultAddressResolverGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetAddress;
import java.time.Duration;
import java.util.concurrent.Executor;
import org.qelos4j.redis.internal.Settings.Login;
import org.qelos4j.redis.internal.Settings.Server;

/** Owns the Lettuce client and its threads, and opens connections, which blocks. */
final class Dialer implements AutoCloseable {
    /** How long a server may stay silent before it counts as gone. */
    static final Duration PATIENCE = Duration.ofSeconds(3);

    private static final Duration CONNECT = Duration.ofSeconds(1);
    private static final int THREADS = 2;

    private final Settings settings;
    private final ClientResources resources;
    private final RedisClient client;

    Dialer(Settings settings) {
        this.settings = settings;
        resources = ClientResources.builder()
                .ioThreadPoolSize(THREADS)
                .computationThreadPoolSize(THREADS)
                .threadFactoryProvider(pool -> new DefaultThreadFactory("qelos-redis-" + pool, true))
                .commandLatencyRecorder(CommandLatencyRecorder.disabled())
                // Names then mean what they do in the rest of the app.
                .socketAddressResolver(SocketAddressResolver.create(InetAddress::getAllByName))
                .addressResolverGroup(DefaultAddressResolverGroup.INSTANCE)
                .build();
        SslOptions.Builder tls = SslOptions.builder().jdkSslProvider().handshakeTimeout(PATIENCE);
        if (settings.caFile() != null) {
            tls.trustManager(settings.caFile());
        }
        client = RedisClient.create(resources);
        client.setOptions(ClientOptions.builder()
                // Link reconnects. Lettuce would send old commands again, and would not notice a silent server.
                .autoReconnect(false)
                .timeoutOptions(TimeoutOptions.create())
                .protocolVersion(ProtocolVersion.RESP2)
                .maintNotificationsConfig(MaintNotificationsConfig.disabled())
                .socketOptions(SocketOptions.builder().connectTimeout(CONNECT).build())
                .sslOptions(tls.build())
                .build());
    }

    StatefulRedisConnection<String, String> forCommands(Server server) {
        RedisURI uri = uri(server, settings.login());
        uri.setDatabase(settings.database());
        return client.connect(StringCodec.UTF8, uri);
    }

    StatefulRedisPubSubConnection<String, String> forMessages(Server server) {
        return client.connectPubSub(StringCodec.UTF8, uri(server, settings.login()));
    }

    StatefulRedisSentinelConnection<String, String> toSentinel(Server server) {
        return client.connectSentinel(StringCodec.UTF8, uri(server, settings.sentinelLogin()));
    }

    /** For long work, which on a connection's own thread would hold up its replies. */
    Executor workers() {
        return resources.eventExecutorGroup();
    }

    private RedisURI uri(Server server, Login login) {
        RedisURI.Builder uri = RedisURI.Builder.redis(server.host(), server.port())
                .withSsl(settings.tls())
                .withTimeout(PATIENCE);
        if (!login.user().isEmpty()) {
            uri.withAuthentication(login.user(), login.password());
        } else if (!login.password().isEmpty()) {
            uri.withPassword(login.password().toCharArray());
        }
        return uri.build();
    }

    @Override
    public void close() {
        long limit = PATIENCE.toMillis();
        client.shutdownAsync(0, limit, MILLISECONDS)
                .exceptionally(failure -> null)
                .completeOnTimeout(null, limit, MILLISECONDS)
                .join();
        resources.shutdown(0, limit, MILLISECONDS).awaitUninterruptibly(limit);
    }
}
