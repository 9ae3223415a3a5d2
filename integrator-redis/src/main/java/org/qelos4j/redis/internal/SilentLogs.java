package org.qelos4j.redis.internal;

import io.netty.util.internal.logging.InternalLogger;
import io.netty.util.internal.logging.InternalLoggerFactory;
import java.lang.reflect.Proxy;

/**
 * Turns off the logs of the bundled Lettuce and Netty, which are not the host's own copies. At trace level they would print
 * every command, the password included. Failures reach the log through {@link RedisFailure}.
 */
final class SilentLogs extends InternalLoggerFactory {
    private final InternalLogger silent = (InternalLogger) Proxy.newProxyInstance(
            InternalLogger.class.getClassLoader(),
            new Class<?>[] {InternalLogger.class},
            (logger, method, arguments) -> method.getReturnType() == boolean.class ? false : null);

    static void install() {
        setDefaultFactory(new SilentLogs());
    }

    @Override
    protected InternalLogger newInstance(String name) {
        return silent;
    }
}
