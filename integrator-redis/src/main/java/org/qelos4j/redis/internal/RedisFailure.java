package org.qelos4j.redis.internal;

/** Why a call or a connection failed, in words that are safe to log. It has no cause, which might hold a password. */
final class RedisFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RedisFailure(String message) {
        super(message, null, false, false);
    }

    static RedisFailure of(Throwable failure, Settings settings) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof RedisFailure safe) {
            return safe;
        }
        String kind = root.getClass().getSimpleName();
        String message = root.getMessage();
        if (message == null) {
            return new RedisFailure(kind);
        }
        // Redis repeats the first arguments of a command that it does not know, even if that is AUTH.
        return new RedisFailure(kind + ": " + settings.withoutPasswords(message.split(", with args beginning", 2)[0]));
    }
}
