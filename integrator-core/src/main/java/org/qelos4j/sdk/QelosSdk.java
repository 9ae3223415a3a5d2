package org.qelos4j.sdk;

import java.util.Map;

/**
 * A client for Qelos that acts as one user or API token. It is thread-safe.
 *
 * <p>Calls block, and fail with a {@link QelosException}. On an event loop they throw {@link IllegalStateException} at
 * once; use {@link #async()} there. Only reads are retried.
 *
 * <p>Apps may mock this interface and those that it returns, but do not implement them: later versions add methods.
 */
public interface QelosSdk {
    Authentication authentication();

    Workspaces workspaces();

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
}
