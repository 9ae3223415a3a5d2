package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/** The manual's snippets for core. */
class ManualExamplesTest extends PipelineFixture {
    @Test
    void settingsInCode() {
        QelosConfig config = QelosConfig.builder()
                .appUrl("https://your-tenant.example.com")
                .set("require-auth", "true")
                .environment(System.getenv())
                .build();

        assertThat(config.appUrl()).isPresent();
    }

    @Test
    void theUserAndAListener() {
        List<String> auditLog = new CopyOnWriteArrayList<>();
        QelosListener audit = event -> auditLog.add(event.type().name());
        use(QelosIntegrator.builder(QelosConfig.builder().appUrl(qelos.url()).build())
                .listener(audit));
        ada.activeIn("Harbour");
        QelosContext context =
                send(TestRequest.get("/").cookie(ada.sessionCookie())).context();

        QelosUser user = context.requireUser();
        String team = context.workspace().map(Workspace::name).orElse("no workspace");

        assertThat(user.id()).isEqualTo(ada.id());
        assertThat(team).isEqualTo("Harbour");
        assertThat(auditLog).contains("AUTHENTICATED");
    }

    @Test
    void aResolverAndATaskOnAnotherThread() throws Exception {
        QelosConfig config = QelosConfig.builder()
                .properties(Map.of("qelos.app-url", qelos.url()))
                .build();
        use(QelosIntegrator.builder(config)
                .workspaceResolver((request, user, workspaces) -> workspaces.stream()
                        .filter(workspace ->
                                request.header("X-Workspace").orElse("").equals(workspace.id()))
                        .findFirst())
                .listener(events::add));
        ada.memberOf("Harbour", "member");
        QelosContext context = send(TestRequest.get("/")
                        .cookie(ada.sessionCookie())
                        .with("X-Workspace", qelos.workspace("Harbour").id()))
                .context();
        ExecutorService executor = loop;

        Callable<String> task = () -> QelosContext.current().requireWorkspace().name();
        Future<String> name = executor.submit(context.wrap(task));

        assertThat(name.get()).isEqualTo("Harbour");
    }
}
