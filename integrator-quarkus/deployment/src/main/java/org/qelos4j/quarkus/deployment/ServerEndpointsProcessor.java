package org.qelos4j.quarkus.deployment;

import io.quarkus.arc.deployment.BeanContainerBuildItem;
import io.quarkus.arc.deployment.SyntheticBeansRuntimeInitBuildItem;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.Consume;
import io.quarkus.deployment.annotations.ExecutionTime;
import io.quarkus.deployment.annotations.Record;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.vertx.http.deployment.FilterBuildItem;
import io.quarkus.vertx.http.deployment.HttpRootPathBuildItem;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import java.util.HashSet;
import java.util.Set;
import org.jboss.jandex.IndexView;
import org.qelos4j.quarkus.internal.QelosRecorder;
import org.qelos4j.quarkus.internal.routes.ServerEndpoints;

/** For {@code quarkus-websockets}. WebSockets Next needs nothing, since its endpoints are ordinary routes. */
class ServerEndpointsProcessor {
    /** After authentication, and before the handshake, which is just ahead of authorization. */
    private static final int PRINCIPAL_PRIORITY =
            (SecurityHandlerPriorities.AUTHENTICATION + SecurityHandlerPriorities.AUTHORIZATION) / 2;

    @BuildStep
    ServerEndpointsBuildItem find(CombinedIndexBuildItem combined) {
        IndexView index = combined.getIndex();
        Set<String> paths = new HashSet<>();
        index.getAnnotations("jakarta.websocket.server.ServerEndpoint")
                .forEach(endpoint -> paths.add(endpoint.value().asString()));
        if (!index.getAllKnownImplementations("jakarta.websocket.server.ServerApplicationConfig")
                .isEmpty()) {
            paths.add(ServerEndpoints.ANY_PATH);
        }
        return new ServerEndpointsBuildItem(paths);
    }

    @BuildStep
    @Record(ExecutionTime.RUNTIME_INIT)
    @Consume(SyntheticBeansRuntimeInitBuildItem.class)
    void principal(
            QelosRecorder recorder,
            BeanContainerBuildItem beans,
            HttpRootPathBuildItem root,
            ServerEndpointsBuildItem sockets,
            BuildProducer<FilterBuildItem> filters) {
        if (!sockets.paths().isEmpty()) {
            filters.produce(new FilterBuildItem(
                    recorder.socketPrincipalFilter(beans.getValue(), QelosProcessor.rootPath(root), sockets.paths()),
                    PRINCIPAL_PRIORITY));
        }
    }
}
