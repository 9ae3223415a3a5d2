package org.qelos4j.internal.sdk.ai;

import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.sdk.Ai;

public final class DefaultAi implements Ai {
    public DefaultAi(SdkClient client) {}
}
