package org.qelos4j.internal.sdk;

import java.util.Map;
import org.qelos4j.internal.client.CredentialSource;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.client.SdkRuntime;
import org.qelos4j.internal.sdk.account.DefaultAdministration;
import org.qelos4j.internal.sdk.account.DefaultAuthentication;
import org.qelos4j.internal.sdk.ai.DefaultAi;
import org.qelos4j.internal.sdk.entity.BlueprintAccess;
import org.qelos4j.internal.sdk.entity.DefaultEntities;
import org.qelos4j.internal.sdk.entity.EntityReader;
import org.qelos4j.internal.sdk.file.DefaultFileStorage;
import org.qelos4j.internal.sdk.raw.DefaultRawRequest;
import org.qelos4j.internal.sdk.raw.RawCall;
import org.qelos4j.internal.sdk.resource.DefaultBlocks;
import org.qelos4j.internal.sdk.resource.DefaultBlueprints;
import org.qelos4j.internal.sdk.resource.DefaultConfigurations;
import org.qelos4j.internal.sdk.resource.DefaultInvites;
import org.qelos4j.internal.sdk.resource.DefaultLambdas;
import org.qelos4j.internal.sdk.resource.DefaultPayments;
import org.qelos4j.internal.sdk.resource.DefaultPlatformEvents;
import org.qelos4j.internal.sdk.resource.DefaultWorkspaces;
import org.qelos4j.sdk.Administration;
import org.qelos4j.sdk.Ai;
import org.qelos4j.sdk.AsyncQelosSdk;
import org.qelos4j.sdk.Authentication;
import org.qelos4j.sdk.Blocks;
import org.qelos4j.sdk.BlueprintKey;
import org.qelos4j.sdk.Blueprints;
import org.qelos4j.sdk.Configurations;
import org.qelos4j.sdk.Entities;
import org.qelos4j.sdk.FileStorage;
import org.qelos4j.sdk.Invites;
import org.qelos4j.sdk.Lambdas;
import org.qelos4j.sdk.Payments;
import org.qelos4j.sdk.PlatformEvents;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.RawRequest;
import org.qelos4j.sdk.Workspaces;

/** The SDK for one credential source. Its parts are made when they are asked for, since most requests use none. */
public class DefaultSdk implements QelosSdk {
    private final SdkRuntime runtime;
    private final CredentialSource credentials;

    public DefaultSdk(SdkRuntime runtime, CredentialSource credentials) {
        this.runtime = runtime;
        this.credentials = credentials;
    }

    private SdkClient client() {
        return new SdkClient(runtime, credentials);
    }

    @Override
    public Authentication authentication() {
        return new DefaultAuthentication(client());
    }

    @Override
    public Workspaces workspaces() {
        return new DefaultWorkspaces(client());
    }

    @Override
    public Invites invites() {
        return new DefaultInvites(client());
    }

    @Override
    public Blueprints blueprints() {
        return new DefaultBlueprints(client());
    }

    @Override
    public Blocks blocks() {
        return new DefaultBlocks(client());
    }

    @Override
    public Configurations configurations() {
        return new DefaultConfigurations(client());
    }

    @Override
    public Lambdas lambdas() {
        return new DefaultLambdas(client());
    }

    @Override
    public Ai ai() {
        return new DefaultAi(client());
    }

    @Override
    public Payments payments() {
        return new DefaultPayments(client());
    }

    @Override
    public FileStorage files() {
        return new DefaultFileStorage(client());
    }

    @Override
    public PlatformEvents events() {
        return new DefaultPlatformEvents(client());
    }

    @Override
    public Administration admin() {
        return new DefaultAdministration(client(), other -> new DefaultSdk(runtime, other));
    }

    @Override
    public Entities<Map<String, Object>> entities(String blueprint) {
        return new DefaultEntities<>(new BlueprintAccess(client(), blueprint), EntityReader.maps());
    }

    @Override
    public <T> Entities<T> entities(String blueprint, Class<T> type) {
        return new DefaultEntities<>(new BlueprintAccess(client(), blueprint), new EntityReader<>(type));
    }

    @Override
    public <T> Entities<T> entities(BlueprintKey<T> blueprint) {
        return entities(blueprint.key(), blueprint.type());
    }

    @Override
    public RawRequest request(String method, String path) {
        return new DefaultRawRequest(RawCall.of(client(), method, path));
    }

    @Override
    public AsyncQelosSdk async() {
        return new DefaultAsyncSdk(client());
    }

    @Override
    public String toString() {
        return "QelosSdk[" + runtime.transport.appUrl() + "]";
    }
}
