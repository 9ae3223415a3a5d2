package org.qelos4j.internal.sdk.resource;

import java.util.Map;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.internal.sdk.raw.DefaultRawRequest;
import org.qelos4j.internal.sdk.raw.RawCall;
import org.qelos4j.sdk.Lambdas;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.RawRequest;

/** The tenant's functions. */
public final class DefaultLambdas implements Lambdas {
    private final SdkClient client;

    public DefaultLambdas(SdkClient client) {
        this.client = client;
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
            if (e.status() == 500 && !Ids.isValid(integrationId)) {
                throw new QelosException(
                        500, e.code(), e.getMessage() + ". In Qelos, an integration's id has 24 hex digits", e);
            }
            throw e;
        }
    }

    @Override
    public RawRequest request(String method, String integrationId) {
        return new DefaultRawRequest(
                RawCall.of(client, method, "/api/webhooks/" + Calls.segment("integration id", integrationId)));
    }
}
