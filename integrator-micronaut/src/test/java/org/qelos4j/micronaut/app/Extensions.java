package org.qelos4j.micronaut.app;

import io.micronaut.context.annotation.Factory;
import io.micronaut.http.context.ServerRequestContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.qelos4j.QelosEvent;
import org.qelos4j.QelosListener;
import org.qelos4j.TokenRefreshHandler;
import org.qelos4j.WorkspaceResolver;

@Factory
public class Extensions {
    @Singleton
    WorkspaceResolver byHeader() {
        return (request, user, workspaces) -> {
            if (request.header("X-Break-Resolver").isPresent()) {
                throw new IllegalArgumentException("the resolver broke on purpose");
            }
            // Read from Micronaut's own context, to show which request that is.
            String name = ServerRequestContext.currentRequest()
                    .orElseThrow()
                    .getHeaders()
                    .get("X-Workspace");
            return workspaces.stream()
                    .filter(workspace -> name == null
                            ? user.tokenWorkspaceId().orElse("").equals(workspace.id())
                            : name.equals(workspace.name()))
                    .findFirst();
        };
    }

    @Singleton
    TokenRefreshHandler marksRefresh() {
        return refresh -> {
            refresh.setDefaultCookies();
            refresh.setCookie("refreshed", "yes", Duration.ofMinutes(1));
        };
    }

    @Singleton
    public static class Audit implements QelosListener {
        public final Queue<QelosEvent> events = new ConcurrentLinkedQueue<>();

        @Override
        public void onEvent(QelosEvent event) {
            events.add(event);
        }
    }
}
