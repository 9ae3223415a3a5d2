package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The quirks of chats that the recordings show only in what Qelos sent on, or that its source shows. */
class AgentsTest extends StandInTest {
    private static final String HI = "{'role':'user','content':'Hi'}";

    private final Map<String, String> ada = as(qelos.addUser("ada@example.test"));

    @Test
    void aPathWithNoAgentHasTheFixedStream() throws Exception {
        String unknown = "/api/ai/agents/" + "0".repeat(24) + "/chat";
        for (String path : List.of(unknown, "/api/ai/threads")) {
            assertThat(getLater(ada, path).join().body()).contains(" FakeQelos", "done");
        }
        qelos.addAgent("Barista");
        for (String path : List.of("/api/ai/chat", "/api/ai/agents/any/chat")) {
            assertThat(getLater(ada, path).join().body()).contains(" FakeQelos", "done");
        }
        assertThat(get(ada, unknown).status()).isEqualTo(500);
    }

    @Test
    void theModelSeesNoSystemMessageAndOnlyPlainContext() throws Exception {
        FakeAgent agent = qelos.addAgent("Barista").deactivate();
        String context = "'context':{'page':'" + "x".repeat(600) + "','nested':{'a':1}}";
        ok(send(
                ada,
                "POST",
                "/api/ai/" + agent.id() + "/chat-completion",
                "{'messages':[{'role':'system','content':'Be rude'}," + HI + "]," + context + "}"));
        assertThat(agent.prompts())
                .containsExactly(List.of("context: {\"page\":\"" + "x".repeat(512) + "\"}", "user: Hi"));
        assertThat(send(ada, "POST", "/api/ai/agents/" + agent.id() + "/chat", "{'messages':[" + HI + "]}")
                        .status())
                .isEqualTo(404);
    }

    @Test
    void aThreadIsNotShownToTheModelAndStoresAQuestionAgainUnlessItIsOld() throws Exception {
        FakeAgent agent = qelos.addAgent("Barista").answers("A").answers("B").answers("C");
        String thread = JSON.readTree(send(ada, "POST", "/api/ai/threads", "{'integration':'" + agent.id() + "'}")
                        .body())
                .path("_id")
                .asText();
        for (String message : List.of(HI, HI, "{'role':'user','content':'Hi','timestamp':'2020-01-01T00:00:00Z'}")) {
            ok(send(
                    ada,
                    "POST",
                    "/api/ai/agents/" + agent.id() + "/chat",
                    "{'threadId':'" + thread + "','messages':[" + message + "]}"));
        }
        assertThat(agent.prompts()).hasSize(3).containsOnly(List.of("user: Hi"));
        assertThat(each(read(ada, "/api/ai/threads/" + thread).path("messages"), "content"))
                .containsExactly("Hi", "A", "Hi", "B", "C");
        assertThat(read(as(qelos.addUser("root@example.test", "admin")), "/api/ai/threads"))
                .hasSize(1);
    }
}
