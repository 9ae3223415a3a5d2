package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeUser;

/** What models look like under either JSON library. */
abstract class JsonContract {
    private static final ObjectMapper PLAIN = new ObjectMapper();

    final TestApp app = TestApp.shared();

    @Test
    void nullsAndEmptyListsStay() {
        assertThat(app.get("/whoami").body())
                .isEqualTo("{\"status\":\"ANONYMOUS\",\"user\":null,\"workspace\":null,\"workspaces\":[]}");
    }

    @Test
    void aModelIsWhatQelosSent() {
        String sent = "{\"_id\":\"u1\",\"roles\":[],\"metadata\":{\"n\":1,\"big\":12345678901,\"x\":1.5,\"yes\":true,"
                + "\"none\":null,\"empty\":\"\",\"list\":[{},\"é\"]}}";
        app.qelos.on("GET", "/api/me").respond(200, sent);

        assertThat(app.get("/user", app.user()).body()).isEqualTo(sent);
    }

    @Test
    void soIsAnEntity() {
        String sent = "[{\"identifier\":\"e1\",\"metadata\":{\"tags\":[]}}]";
        app.qelos.on("GET", "/api/blueprints/products/entities").respond(200, sent);

        assertThat(app.get("/entities", app.user().activeIn("Json")).body()).isEqualTo(sent);
    }

    @Test
    void modelsNestInTheAppsOwnValuesWithoutTokens() throws IOException {
        FakeUser user = app.user().activeIn("Json", "admin");

        JsonNode nested = PLAIN.readTree(
                app.get("/nested", "Cookie", user.tokenPair().cookies()).body());
        JsonNode workspaces = PLAIN.readTree(app.get("/workspaces", user).body());

        assertThat(nested.at("/all/0/user/_id").asText()).isEqualTo(user.id());
        assertThat(nested.at("/all/1").asText()).isEqualTo("AUTHENTICATED");
        assertThat(nested.at("/all/2").asText()).isEqualTo("TokenPair[redacted]");
        assertThat(workspaces.at("/0/name").asText()).isEqualTo("Json");
    }
}
