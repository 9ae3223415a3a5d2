package org.qelos4j.sdk;

import java.util.Map;

/**
 * The entity calls and raw requests of a {@link QelosSdk}, for threads that must not block. A future fails with the
 * {@link QelosException} that the blocking form throws, and completes on one of the SDK's threads.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface AsyncQelosSdk {
    AsyncEntities<Map<String, Object>> entities(String blueprint);

    <T> AsyncEntities<T> entities(String blueprint, Class<T> type);

    <T> AsyncEntities<T> entities(BlueprintKey<T> blueprint);

    AsyncRawRequest request(String method, String path);

    /** Chats with agents. */
    default AsyncAi ai() {
        throw new UnsupportedOperationException(getClass().getName() + " has no ai()");
    }
}
