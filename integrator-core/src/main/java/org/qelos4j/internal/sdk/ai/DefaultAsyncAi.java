package org.qelos4j.internal.sdk.ai;

import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.sdk.AsyncAi;

public final class DefaultAsyncAi implements AsyncAi {
    public DefaultAsyncAi(SdkClient client) {}
}
