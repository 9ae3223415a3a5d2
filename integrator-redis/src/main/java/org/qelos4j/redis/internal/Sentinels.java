package org.qelos4j.redis.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.lettuce.core.sentinel.api.StatefulRedisSentinelConnection;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.qelos4j.redis.internal.Settings.Server;

/** Asks the Sentinels where the master is. It blocks, and only {@link Link}'s thread uses it. */
final class Sentinels {
    private final Settings settings;
    private final String master;
    private final Dialer dialer;
    private int turn;
    private @Nullable StatefulRedisSentinelConnection<String, String> connection;

    Sentinels(Settings settings, String master, Dialer dialer) {
        this.settings = settings;
        this.master = master;
        this.dialer = dialer;
    }

    /** Tries each Sentinel once, beginning with the last that answered. */
    Server findMaster() throws InterruptedException {
        for (int left = settings.servers().size(); ; left--) {
            try {
                return askOne();
            } catch (RedisFailure failure) {
                if (left == 1) {
                    throw failure;
                }
            }
        }
    }

    /** An old master may go on taking writes after a failover. Sentinels that are away are no reason to leave a master. */
    boolean haveReplaced(Server server) throws InterruptedException {
        try {
            return !askOne().equals(server);
        } catch (RedisFailure unknown) {
            return false;
        }
    }

    private Server askOne() throws InterruptedException {
        Server sentinel = settings.servers().get(turn);
        try {
            if (connection == null) {
                connection = dialer.toSentinel(sentinel);
            }
            if (connection.async().getMasterAddrByName(master).get(Dialer.PATIENCE.toMillis(), MILLISECONDS)
                    instanceof InetSocketAddress address) {
                return new Server(address.getHostString(), address.getPort());
            }
            throw new RedisFailure("it knows no master by the name in the URL");
        } catch (ExecutionException | TimeoutException | RuntimeException failure) {
            if (connection != null) {
                var unused = connection.closeAsync();
                connection = null;
            }
            turn = (turn + 1) % settings.servers().size();
            throw new RedisFailure("the Sentinel at " + sentinel + " failed: "
                    + RedisFailure.of(failure, settings).getMessage());
        }
    }
}
