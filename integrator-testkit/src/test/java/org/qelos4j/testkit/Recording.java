package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sends recorded requests to a stand-in, and compares its answers with the recorded ones. */
record Recording(FakeQelos qelos, Correspondence names) {
    static final ObjectMapper JSON = new ObjectMapper();

    /** Skips the test unless the recordings are there. */
    static String read(String file) throws IOException {
        String folder = System.getProperty("qelos.recordings", "");
        assumeFalse(folder.isBlank(), "qelos.recordings is not set");
        return Files.readString(Path.of(folder, file));
    }

    RawHttp.Response send(JsonNode request) throws IOException {
        Map<String, String> headers = new HashMap<>();
        request.path("headers")
                .properties()
                .forEach(header -> headers.put(
                        header.getKey(), names.translate(header.getValue().asText())));
        // The JDK's server takes only what java.net.URI does.
        String target = names.translate(request.path("path").asText()).replace("^", "%5E");
        JsonNode body = request.path("body");
        boolean multipart = headers.getOrDefault("Content-Type", "").startsWith("multipart/");
        return RawHttp.send(
                qelos.port(),
                request.path("method").asText(),
                target,
                headers,
                names.translate(multipart ? body.asText() : body.toString()));
    }

    void compare(JsonNode recorded, RawHttp.Response actual, boolean shapeOnly) throws IOException {
        assertThat(actual.status())
                .as("status, with " + actual.body())
                .isEqualTo(recorded.path("status").asInt());
        for (String header : List.of("content-type", "x-api-version", "deprecation")) {
            assertThat(actual.header(header)).as(header).isEqualTo(header(recorded, header));
        }
        List<String> cookies = header(recorded, "set-cookie");
        assertThat(actual.header("set-cookie")).hasSameSizeAs(cookies);
        for (int i = 0; i < cookies.size(); i++) {
            compareCookie(cookies.get(i), actual.header("set-cookie").get(i));
        }
        JsonNode body = recorded.path("body");
        if (body.isTextual()) {
            assertThat(actual.body().isEmpty())
                    .as("body is empty")
                    .isEqualTo(body.asText().isEmpty());
            assertThat(actual.body().contains("<html>"))
                    .as("body is HTML")
                    .isEqualTo(body.asText().contains("<html>"));
        } else {
            names.compare("body", body, JSON.readTree(actual.body()), shapeOnly);
        }
    }

    private void compareCookie(String recorded, String actual) {
        String[] wanted = recorded.split("[=;]", 3);
        String[] got = actual.split("[=;]", 3);
        assertThat(got[0]).isEqualTo(wanted[0]);
        names.compareText("cookie", wanted[1], got[1]);
        String date = "\\w{3}, \\d\\d \\w{3} \\d{4} \\d\\d:\\d\\d:\\d\\d GMT";
        assertThat(got[2].replaceAll(date, "<date>")).isEqualTo(wanted[2].replaceAll(date, "<date>"));
    }

    private static List<String> header(JsonNode response, String name) {
        return response.path("headers")
                .valueStream()
                .filter(header -> header.get(0).asText().equals(name))
                .map(header -> header.get(1).asText())
                .toList();
    }
}
