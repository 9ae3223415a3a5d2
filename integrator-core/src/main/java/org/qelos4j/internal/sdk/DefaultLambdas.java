package org.qelos4j.internal.sdk;

import java.util.Map;
import org.qelos4j.internal.sdk.mapping.Mapping;
import org.qelos4j.sdk.Lambdas;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.RawRequest;

/** The tenant's functions. */
final class DefaultLambdas implements Lambdas {
    private final Caller caller;

    DefaultLambdas(Caller caller) {
        this.caller = caller;
    }

    @Override
    public <T> T call(String integrationId, Object input, Class<T> resultType) {
        if (!(Mapping.plain(input) instanceof Map<?, ?> fields)) {
            throw new QelosArgumentException(
                    "Qelos hands only an object to a function. Put the value in a record, bean or map");
        }
        fields.forEach((name, value) -> Fields.requireExactNumbers(String.valueOf(name), value));
        try {
            return request("POST", integrationId).json(fields).as(resultType);
        } catch (QelosException e) {
            // Such an id is not refused beforehand, because a stand-in's functions go by names.
            if (e.status() == 500 && !Lookups.isId(integrationId)) {
                throw new QelosException(
                        500, e.code(), e.getMessage() + ". In Qelos, an integration's id has 24 hex digits", e);
            }
            throw e;
        }
    }

    @Override
    public RawRequest request(String method, String integrationId) {
        return new DefaultRawRequest(
                RawCall.of(caller, method, "/api/webhooks/" + Calls.segment("integration id", integrationId)));
    }
}
