package org.qelos4j.benchmark.jetty;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** The most that a proxy on the JDK's client could do: one fixed call, with no headers, checks, deadline or streaming. */
final class BareClientServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private final transient HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .executor(Runnable::run)
            .build();
    private final transient HttpRequest call;

    BareClientServlet(String url) {
        this.call = HttpRequest.newBuilder(URI.create(url)).build();
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        try {
            HttpResponse<byte[]> answer = client.send(call, HttpResponse.BodyHandlers.ofByteArray());
            response.setStatus(answer.statusCode());
            response.setContentType("application/json");
            response.getOutputStream().write(answer.body());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServletException(e);
        }
    }
}
