package org.qelos4j.hosts.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeQelosExtension;
import org.qelos4j.testkit.FakeUser;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

@ExtendWith(FakeQelosExtension.class)
class ThymeleafTest {
    private static ConfigurableApplicationContext app;
    private static FakeUser ada;

    @BeforeAll
    static void start(FakeQelos qelos) {
        ada = qelos.addUser("ada@example.test").activeIn("Café Nord");
        app = SpringApplication.run(
                CalendarApp.class, "--server.address=127.0.0.1", "--server.port=0", "--qelos.app-url=" + qelos.url());
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static String send(String method, String path) throws Exception {
        String port = app.getEnvironment().getProperty("local.server.port");
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .header("Cookie", ada.sessionCookie())
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    @Test
    void noLibraryCanFindJackson2() {
        assertThat(ClassUtils.isPresent("com.fasterxml.jackson.databind.ObjectMapper", null))
                .isFalse();
        assertThat(ClassUtils.isPresent("com.fasterxml.jackson.core.JsonGenerator", null))
                .isFalse();
    }

    @Test
    void aPageWithAnInlinedDateIsWhole() throws Exception {
        assertThat(send("GET", "/day")).contains("2026", "The end");
    }

    @Test
    void theHostsJackson3WritesOurModels() throws Exception {
        assertThat(send("GET", "/me")).contains("\"_id\":\"" + ada.id() + "\"", "\"name\":\"Café Nord\"");
    }

    @Test
    void theBundledJacksonReadsTheAppsRecordsAndTheirAnnotations(FakeQelos qelos) throws Exception {
        FakeBlueprint events = qelos.addBlueprint("events")
                .required("title", FakeBlueprint.Type.STRING)
                .optional("on", FakeBlueprint.Type.DATE)
                .oneOf("kind", "all-day");

        assertThat(send("POST", "/events")).isEqualTo("Event[name=Fair, day=2026-03-01, kind=ALL_DAY]");
        assertThat(events.entities().get(0).metadata())
                .isEqualTo(Map.of("title", "Fair", "on", "2026-03-01", "kind", "all-day"));
    }
}
