package org.qelos4j.sdk;

/**
 * The tenant's functions, which Qelos runs as the webhooks of integrations.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Lambdas {
    /** Posts a record, bean or map to a function, and reads the JSON that it answers with. It is never retried. */
    <T> T call(String integrationId, Object input, Class<T> resultType);

    /** A call to a function with any method, query or body. */
    RawRequest request(String method, String integrationId);
}
