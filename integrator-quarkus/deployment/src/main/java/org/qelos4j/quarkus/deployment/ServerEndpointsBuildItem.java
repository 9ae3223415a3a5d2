package org.qelos4j.quarkus.deployment;

import io.quarkus.builder.item.SimpleBuildItem;
import java.util.Set;

/** The path templates of the app's Jakarta WebSocket endpoints. */
final class ServerEndpointsBuildItem extends SimpleBuildItem {
    private final Set<String> paths;

    ServerEndpointsBuildItem(Set<String> paths) {
        this.paths = paths;
    }

    Set<String> paths() {
        return paths;
    }
}
