package org.qelos4j.internal.config;

import java.util.ServiceLoader;
import org.qelos4j.spi.SharedStore;

/** The value of {@code qelos.redis.url}, which may hold a password. The store's own module reads the rest of it. */
public record RedisUrl(String text) {
    private static final String FORMS =
            "use redis://host:6379, rediss:// for TLS, or redis-sentinel://host:26379?sentinelMasterId=name";

    static RedisUrl parse(String text) {
        if (!text.matches("rediss?(-sentinel)?://\\S+")) {
            throw new IllegalArgumentException(FORMS);
        }
        return new RedisUrl(text);
    }

    /** Throws a {@link BadSetting} if the module is missing, or refuses the URL. */
    public SharedStore open() {
        SharedStore.Provider provider = ServiceLoader.load(SharedStore.Provider.class)
                .findFirst()
                .or(() -> ServiceLoader.load(SharedStore.Provider.class, RedisUrl.class.getClassLoader())
                        .findFirst())
                .orElseThrow(() -> refusal("is set, but org.qelos4j:integrator-redis is not on the class path"));
        try {
            return provider.open(text);
        } catch (IllegalArgumentException malformed) {
            throw refusal("cannot be the value that it has: " + malformed.getMessage());
        }
    }

    private static BadSetting refusal(String why) {
        Key key = Key.REDIS_URL;
        return new BadSetting(key.property(), key.label() + " " + why + ".");
    }

    @Override
    public String toString() {
        return "RedisUrl";
    }
}
