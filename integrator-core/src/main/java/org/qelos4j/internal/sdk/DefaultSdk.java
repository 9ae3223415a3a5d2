package org.qelos4j.internal.sdk;

import java.util.Map;
import org.qelos4j.sdk.Administration;
import org.qelos4j.sdk.AsyncQelosSdk;
import org.qelos4j.sdk.Authentication;
import org.qelos4j.sdk.Blocks;
import org.qelos4j.sdk.BlueprintKey;
import org.qelos4j.sdk.Blueprints;
import org.qelos4j.sdk.Configurations;
import org.qelos4j.sdk.Entities;
import org.qelos4j.sdk.Invites;
import org.qelos4j.sdk.Lambdas;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.RawRequest;
import org.qelos4j.sdk.Workspaces;

/** The SDK of one session. Its parts are made when they are asked for, since most requests use none. */
public class DefaultSdk implements QelosSdk {
    private final Backend backend;
    private final Session session;

    public DefaultSdk(Backend backend, Session session) {
        this.backend = backend;
        this.session = session;
    }

    private Caller caller() {
        return new Caller(backend, session);
    }

    @Override
    public Authentication authentication() {
        return new DefaultAuthentication(caller());
    }

    @Override
    public Workspaces workspaces() {
        return new DefaultWorkspaces(caller());
    }

    @Override
    public Invites invites() {
        return new DefaultInvites(caller());
    }

    @Override
    public Blueprints blueprints() {
        return new DefaultBlueprints(caller());
    }

    @Override
    public Blocks blocks() {
        return new DefaultBlocks(caller());
    }

    @Override
    public Configurations configurations() {
        return new DefaultConfigurations(caller());
    }

    @Override
    public Lambdas lambdas() {
        return new DefaultLambdas(caller());
    }

    @Override
    public Administration admin() {
        return new DefaultAdministration(caller());
    }

    @Override
    public Entities<Map<String, Object>> entities(String blueprint) {
        return new DefaultEntities<>(new BlueprintAccess(caller(), blueprint), EntityReader.maps());
    }

    @Override
    public <T> Entities<T> entities(String blueprint, Class<T> type) {
        return new DefaultEntities<>(new BlueprintAccess(caller(), blueprint), new EntityReader<>(type));
    }

    @Override
    public <T> Entities<T> entities(BlueprintKey<T> blueprint) {
        return entities(blueprint.key(), blueprint.type());
    }

    @Override
    public RawRequest request(String method, String path) {
        return new DefaultRawRequest(RawCall.of(caller(), method, path));
    }

    @Override
    public AsyncQelosSdk async() {
        return new DefaultAsyncSdk(caller());
    }

    @Override
    public String toString() {
        return "QelosSdk[" + backend.transport.appUrl() + "]";
    }
}
