package org.qelos4j.quarkus.test;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.qelos4j.QelosEvent;
import org.qelos4j.QelosListener;
import org.qelos4j.QelosRequest;
import org.qelos4j.TokenRefresh;
import org.qelos4j.TokenRefreshHandler;
import org.qelos4j.WorkspaceResolver;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/** Beans that nothing but the extension injects, so Quarkus would remove them if it did not. */
final class Hooks {
    private Hooks() {}

    @ApplicationScoped
    static class ByHeader implements WorkspaceResolver {
        @Override
        public Optional<Workspace> resolve(QelosRequest request, QelosUser user, List<Workspace> workspaces) {
            Optional<String> wanted = request.header("X-Workspace");
            if (wanted.equals(Optional.of("fail"))) {
                throw new IllegalStateException("The test asked for this failure");
            }
            return workspaces.stream()
                    .filter(workspace -> wanted.map(workspace.name()::equals).orElse(true))
                    .findFirst();
        }
    }

    @Singleton
    static class OwnCookie implements TokenRefreshHandler {
        @Override
        public void onRefresh(TokenRefresh refresh) {
            refresh.setCookie("refreshed", "yes", Duration.ofMinutes(1));
        }
    }

    @Singleton
    static class Audit implements QelosListener {
        static final Queue<String> HEARD = new ConcurrentLinkedQueue<>();

        @Override
        public void onEvent(QelosEvent event) {
            HEARD.add(event.type() + " " + event.path());
        }
    }
}
