package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.qelos4j.testkit.FakeAgent;
import org.qelos4j.testkit.FakeUser;
import org.qelos4j.testkit.Gate;

@Timeout(30)
class StreamedChatTest {
    private final TestApp app = TestApp.shared();

    @Test
    void aChatOnTheEventLoopReachesTheClientPieceByPiece() throws Exception {
        FakeUser ada = app.user();
        FakeAgent agent =
                app.qelos.addAgent("Barista").callsTool("caller", Map.of()).answers("Hello there,", " Ada.");
        Gate gate = agent.holdAfterFirstPiece();
        HttpRequest request = app.request("/chat/" + agent.id(), "Cookie", ada.sessionCookie())
                .build();
        try (Stream<String> body = TestApp.CLIENT
                .send(request, HttpResponse.BodyHandlers.ofLines())
                .body()) {
            assertThat(app.get("/health").body()).isEqualTo("ok");
            Iterator<String> events =
                    body.filter(line -> line.startsWith("data:")).iterator();
            assertThat(events.next()).isEqualTo("data: Hello there,");
            gate.release();
            assertThat(events).toIterable().containsExactly("data:  Ada.");
        }
        assertThat(agent.prompts().get(1).get(1))
                .containsIgnoringCase("eventLoop")
                .endsWith(ada.id());
    }
}
