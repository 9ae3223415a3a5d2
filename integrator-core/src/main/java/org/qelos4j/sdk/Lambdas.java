package org.qelos4j.sdk;

/**
 * The tenant's functions, which Qelos runs as the webhooks of integrations. They need a signed-in user.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Lambdas {
    /**
     * Posts a record, bean or map to a function, and reads the JSON that it answers with. It is never retried. The
     * function may have run even if this throws, since Qelos gives an error for an answer that is not JSON.
     *
     * @throws QelosArgumentException for any other input, such as a list, or a number that a double cannot hold
     * @throws QelosNotFoundException if no active integration has this id
     */
    <T> T call(String integrationId, Object input, Class<T> resultType);

    /** A call to a function with any method, query or body. It is not checked, and as a read it may be retried. */
    RawRequest request(String method, String integrationId);
}
