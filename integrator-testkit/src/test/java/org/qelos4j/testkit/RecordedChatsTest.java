package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Replays the chats and threads that a real Qelos served, with models that say what its mock ones said. */
class RecordedChatsTest extends StandInTest {
    private static final String[] SHORT = {"Hello there,", " Ada."};
    private static final String[] LONG = {
        "Green tea is", " steeped for", " two minutes", " in water just", " off the boil.", " Enjoy!"
    };

    /** The provider's own values, times and wording, of which only the kind is compared. */
    private static final Set<String> KIND_ONLY = Set.of(
            "id",
            "tool_call_id",
            "model",
            "created",
            "updated",
            "timestamp",
            "prompt_tokens",
            "completion_tokens",
            "total_tokens",
            "title",
            "error",
            "category",
            "possibleCauses",
            "suggestedFixes");

    private final Correspondence names = new Correspondence();

    @Test
    void answersAsTheRealQelosDid() throws IOException {
        String folder = System.getProperty("qelos.recordings", "");
        assumeFalse(folder.isBlank(), "qelos.recordings is not set");
        JsonNode all = JSON.readTree(Path.of(folder, "services.json").toFile());
        List<JsonNode> exchanges = all.valueStream()
                .filter(exchange -> exchange.at("/request/path").asText().matches("/api/ai/(threads.*|.*/chat.*)"))
                .toList();
        assertThat(exchanges).hasSize(28);
        addUsersAndAgents(all);

        List<String> mismatches = new ArrayList<>();
        for (JsonNode exchange : exchanges) {
            try {
                compare(exchange.path("response"), send(exchange.path("request")));
            } catch (AssertionError e) {
                mismatches.add(
                        exchange.path("name").asText() + ": " + e.getMessage().replaceAll("\\s+", " "));
            }
            if (exchange.path("name").asText().contains("merged")) {
                ObjectNode unstreamed = exchange.path("request").deepCopy();
                unstreamed.withObject("/headers").remove("Accept");
                assertThat(ok(send(unstreamed)).findValuesAsText("name")).startsWith("get_location", "get_time");
            }
        }
        assertThat(mismatches).isEmpty();
    }

    private void addUsersAndAgents(JsonNode exchanges) throws IOException {
        for (String name : List.of("ada", "bob", "admin")) {
            String cookie = qelos.addUser(name + "@example.test", name.equals("admin") ? "admin" : "user")
                    .sessionCookie();
            names.bind(name, "<" + name + "-session>", cookie.substring(cookie.indexOf('=') + 1));
        }
        Map<String, FakeAgent> agents = Map.of(
                "Barista", barista(),
                "Staff", qelos.addAgent("Staff").onlyFor("admin").misconfigure(),
                "Compatible", qelos.addAgent("Compatible").withOtherProvider().answers("Hello", " there,", " Ada."),
                "Recorded",
                        qelos.addAgent("Recorded")
                                .requiresThread()
                                .answers(SHORT)
                                .answers(SHORT));
        for (JsonNode exchange : exchanges) {
            if (exchange.path("name").asText().equals("agents")) {
                for (JsonNode agent : exchange.at("/response/body")) {
                    String name = agent.path("name").asText();
                    names.bind(
                            name, agent.path("_id").asText(), agents.get(name).id());
                }
            }
        }
    }

    private FakeAgent barista() throws IOException {
        JsonNode stock = json("{'status':200,'headers':{'connection':'close','content-length':'14',"
                + "'content-type':'application/json'},'body':{'inStock':3}}");
        Map<String, ?> exact = Map.of("exact", true);
        FakeAgent agent =
                qelos.addAgent("Barista").serverTool("check_stock", arguments -> JSON.convertValue(stock, Map.class));
        agent.answers(SHORT).fails("No such key").answers(LONG).answers(SHORT).fails("No such key");
        agent.fails("Cut off", LONG[0], LONG[1]).givesUpAfter(LONG[0], LONG[1]);
        agent.callsTool("get_location", exact).answers("It is done.").callsTool("get_location", exact);
        agent.callsTool("get_location", exact).alsoCallsTool("get_time", Map.of("zone", "UTC"));
        for (int i = 0; i < 2; i++) {
            agent.callsTool("check_stock", Map.of("sku", "tea")).answers("It is done.");
        }
        return agent.answers(SHORT).answers(LONG);
    }

    private RawHttp.Response send(JsonNode request) throws IOException {
        HttpRequest.Builder call =
                request(NOBODY, names.translate(request.path("path").asText()));
        request.path("headers")
                .properties()
                .forEach(header -> call.header(
                        header.getKey(), names.translate(header.getValue().asText())));
        String body = request.has("body") ? names.translate(request.get("body").toString()) : "";
        call.header("Content-Type", "application/json")
                .method(request.path("method").asText(), HttpRequest.BodyPublishers.ofString(body));
        HttpResponse<String> response = CLIENT.sendAsync(call.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new RawHttp.Response(response.statusCode(), response.headers().map(), response.body());
    }

    private void compare(JsonNode recorded, RawHttp.Response actual) throws IOException {
        assertThat(actual.status())
                .as("status, with " + actual.body())
                .isEqualTo(recorded.path("status").asInt());
        for (String name : List.of("content-type", "x-api-version")) {
            assertThat(actual.header(name))
                    .as(name)
                    .isEqualTo(recorded.path("headers")
                            .valueStream()
                            .filter(header -> header.get(0).asText().equals(name))
                            .map(header -> header.get(1).asText())
                            .toList());
        }
        JsonNode body = recorded.path("body");
        names.compare(
                "body",
                comparable(body.isTextual() ? events(body.asText()) : body),
                comparable(body.isTextual() ? events(actual.body()) : JSON.readTree(actual.body())),
                false);
    }

    private static JsonNode events(String stream) throws IOException {
        assertThat(stream).matches("(data: .*\n\n)*");
        return JSON.readTree("[" + stream.strip().replace("\n\ndata: ", ",").replaceFirst("data: ", "") + "]");
    }

    private static JsonNode comparable(JsonNode json) {
        if (json instanceof ObjectNode object) {
            for (String name : KIND_ONLY) {
                if (object.has(name)) {
                    object.put(name + " kind", object.remove(name).getNodeType().name());
                }
            }
        }
        json.forEach(RecordedChatsTest::comparable);
        return json;
    }
}
