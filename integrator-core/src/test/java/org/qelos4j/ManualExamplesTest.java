package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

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
