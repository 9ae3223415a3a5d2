package org.qelos4j.internal.sdk;

import org.qelos4j.sdk.Lambdas;
import org.qelos4j.sdk.RawRequest;

/** The tenant's functions. */
final class DefaultLambdas implements Lambdas {
    private final Caller caller;

    DefaultLambdas(Caller caller) {
        this.caller = caller;
    }

    @Override
    public <T> T call(String integrationId, Object input, Class<T> resultType) {
        return request("POST", integrationId).json(input).as(resultType);
    }

    @Override
    public RawRequest request(String method, String integrationId) {
        return new DefaultRawRequest(
                RawCall.of(caller, method, "/api/webhooks/" + Calls.segment("integration id", integrationId)));
    }
}
