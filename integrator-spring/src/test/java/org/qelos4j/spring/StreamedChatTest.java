package org.qelos4j.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletResponse;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.testkit.FakeAgent;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.Gate;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

@Timeout(120)
class StreamedChatTest {
    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class ChatApp {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            // Spring Security would add its headers on both the request's thread and the stream's, with no lock.
            return http.headers(headers -> headers.disable()).build();
        }

        @RestController
        static class Chats {
            @GetMapping("/chat")
            StreamingResponseBody chat(
                    QelosSdk sdk, @RequestParam("agent") String agent, HttpServletResponse response) {
                Stream<String> answer = sdk.ai().chat(agent).stream("Hi");
                return out -> {
                    try (answer) {
                        for (Iterator<String> pieces = answer.iterator(); pieces.hasNext(); ) {
                            out.write(pieces.next().getBytes(UTF_8));
                            // Spring 7 ignores a flush of this stream.
                            response.flushBuffer();
                        }
                    }
                };
            }
        }
    }

    @Test
    void aChatReachesTheClientPieceByPiece() throws Exception {
        try (FakeQelos qelos = FakeQelos.start();
                RunningApp app =
                        new RunningApp(ChatApp.class, "qelos.app-url=" + qelos.url(), "qelos.timeout.identity=15s")) {
            FakeAgent agent = qelos.addAgent("Barista").answers("Hello there,", " Ada.");
            Gate gate = agent.holdAfterFirstPiece();
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create("http://127.0.0.1:" + app.browser.port() + "/chat?agent=" + agent.id()))
                    .header("Cookie", qelos.addUser("ada@example.test").sessionCookie())
                    .build();
            try (InputStream body = HttpClient.newHttpClient()
                    .send(request, HttpResponse.BodyHandlers.ofInputStream())
                    .body()) {
                assertThat(new String(body.readNBytes(12), UTF_8)).isEqualTo("Hello there,");
                gate.release();
                assertThat(new String(body.readAllBytes(), UTF_8)).isEqualTo(" Ada.");
            }
        }
    }
}
