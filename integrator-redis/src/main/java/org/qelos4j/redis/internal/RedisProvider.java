package org.qelos4j.redis.internal;

import org.qelos4j.spi.SharedStore;

/** What {@link java.util.ServiceLoader} finds. */
public final class RedisProvider implements SharedStore.Provider {
    @Override
    public SharedStore open(String url) {
        Settings settings = Settings.parse(url);
        SilentLogs.install();
        return new RedisStore(Link.start(settings), settings.database());
    }
}
