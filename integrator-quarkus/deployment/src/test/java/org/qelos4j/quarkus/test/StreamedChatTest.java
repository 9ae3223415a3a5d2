package org.qelos4j.quarkus.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.QelosContext;
import org.qelos4j.sdk.AsyncChat;
import org.qelos4j.testkit.FakeAgent;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.qelos4j.testkit.Gate;

class StreamedChatTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(jar -> jar.addClasses(Browser.class, StandIn.class, ChatResource.class))
            .withConfiguration("""
                    quarkus.qelos.devservices.enabled=false
                    quarkus.vertx.event-loops-pool-size=1
                    quarkus.http.io-threads=1
                    """);

    @Path("/chat")
    public static class ChatResource {
        @Inject
        QelosContext context;

        @GET
        @Path("/{agentId}")
        @Produces(MediaType.TEXT_PLAIN)
        public Multi<String> chat(@PathParam("agentId") String agentId) {
            String thread = Thread.currentThread().getName();
            AsyncChat chat = context.sdk()
                    .async()
                    .ai()
                    .chat(agentId)
                    .tool(
                            "caller",
                            "Who asks",
                            Map.of(),
                            none -> thread + " "
                                    + QelosContext.current()
                                            .user()
                                            .orElseThrow()
                                            .id());
            return Multi.createFrom().publisher(chat.stream("Hi"));
        }
    }

    @TestHTTPResource
    URI app;

    @Inject
    FakeQelos qelos;

    @Test
    @Timeout(30)
    void aChatOnTheEventLoopReachesTheClientPieceByPiece() throws Exception {
        FakeUser ada = qelos.addUser("ada@example.test");
        FakeAgent agent =
                qelos.addAgent("Barista").callsTool("caller", Map.of()).answers("Hello there,", " Ada.");
        Gate gate = agent.holdAfterFirstPiece();
        Browser browser = new Browser(app);
        HttpRequest request = browser.request(
                "GET", "/chat/" + agent.id(), HttpRequest.BodyPublishers.noBody(), "Cookie", ada.sessionCookie());
        try (InputStream body = browser.client()
                .send(request, HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            assertThat(browser.get("/open").statusCode()).isEqualTo(404);
            assertThat(new String(body.readNBytes(12), UTF_8)).isEqualTo("Hello there,");
            gate.release();
            assertThat(new String(body.readAllBytes(), UTF_8)).isEqualTo(" Ada.");
        }
        assertThat(agent.prompts().get(1).get(1))
                .containsIgnoringCase("eventLoop")
                .endsWith(ada.id());
    }
}
