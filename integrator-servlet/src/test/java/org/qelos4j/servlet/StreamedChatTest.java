package org.qelos4j.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.qelos4j.QelosContext;
import org.qelos4j.sdk.Chat;
import org.qelos4j.testkit.FakeAgent;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.Gate;

@Timeout(30)
class StreamedChatTest {
    private static final class ChatServlet extends HttpServlet {
        private static final long serialVersionUID = 1;

        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            Chat chat = QelosContext.current().sdk().ai().chat(request.getParameter("agent"));
            try (Stream<String> answer = chat.stream(request.getParameter("question"))) {
                response.setContentType("text/plain;charset=UTF-8");
                for (Iterator<String> pieces = answer.iterator(); pieces.hasNext(); ) {
                    response.getOutputStream().write(pieces.next().getBytes(UTF_8));
                    response.flushBuffer();
                }
            }
        }
    }

    @Test
    void aChatReachesTheClientPieceByPiece() throws Exception {
        try (FakeQelos qelos = FakeQelos.start()) {
            FakeAgent agent = qelos.addAgent("Barista").answers("Hello there,", " Ada.");
            Gate gate = agent.holdAfterFirstPiece();
            ServletContextHandler app = new ServletContextHandler("/");
            app.addFilter(QelosFilter.class, "/*", EnumSet.allOf(DispatcherType.class))
                    .setInitParameters(Map.of("qelos.app-url", qelos.url(), "qelos.timeout.identity", "15s"));
            app.addServlet(new ChatServlet(), "/chat");
            ContainerCases.Running jetty = LoopbackJetty.start(app);
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create("http://127.0.0.1:" + jetty.port() + "/chat?question=Hi&agent=" + agent.id()))
                    .header("Cookie", qelos.addUser("ada@example.test").sessionCookie())
                    .build();
            try (InputStream body = HttpClient.newHttpClient()
                    .send(request, HttpResponse.BodyHandlers.ofInputStream())
                    .body()) {
                assertThat(new String(body.readNBytes(12), UTF_8)).isEqualTo("Hello there,");
                gate.release();
                assertThat(new String(body.readAllBytes(), UTF_8)).isEqualTo(" Ada.");
            } finally {
                jetty.stop().close();
            }
        }
    }
}
