package org.qelos4j.internal.sdk;

import java.util.Map;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.sdk.ai.DefaultAsyncAi;
import org.qelos4j.internal.sdk.entity.BlueprintAccess;
import org.qelos4j.internal.sdk.entity.DefaultAsyncEntities;
import org.qelos4j.internal.sdk.entity.EntityReader;
import org.qelos4j.internal.sdk.raw.DefaultAsyncRawRequest;
import org.qelos4j.internal.sdk.raw.RawCall;
import org.qelos4j.sdk.AsyncAi;
import org.qelos4j.sdk.AsyncEntities;
import org.qelos4j.sdk.AsyncQelosSdk;
import org.qelos4j.sdk.AsyncRawRequest;
import org.qelos4j.sdk.BlueprintKey;

/** An SDK's calls that do not block. */
final class DefaultAsyncSdk implements AsyncQelosSdk {
    private final SdkClient client;

    DefaultAsyncSdk(SdkClient client) {
        this.client = client;
    }

    @Override
    public AsyncEntities<Map<String, Object>> entities(String blueprint) {
        return new DefaultAsyncEntities<>(new BlueprintAccess(client, blueprint), EntityReader.maps());
    }

    @Override
    public <T> AsyncEntities<T> entities(String blueprint, Class<T> type) {
        return new DefaultAsyncEntities<>(new BlueprintAccess(client, blueprint), new EntityReader<>(type));
    }

    @Override
    public <T> AsyncEntities<T> entities(BlueprintKey<T> blueprint) {
        return entities(blueprint.key(), blueprint.type());
    }

    @Override
    public AsyncRawRequest request(String method, String path) {
        return new DefaultAsyncRawRequest(RawCall.of(client, method, path));
    }

    @Override
    public AsyncAi ai() {
        return new DefaultAsyncAi(client);
    }
}
