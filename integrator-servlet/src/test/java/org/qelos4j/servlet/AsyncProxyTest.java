package org.qelos4j.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.Gate;

/** The proxy after it has given the request's thread back, and behind filters that do not let it. */
@Timeout(30)
class AsyncProxyTest {
    private static final String LARGE = "x".repeat(300_000);

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final FakeQelos qelos = FakeQelos.start();
    private final QelosIntegrator integrator = QelosIntegrator.builder(QelosConfig.builder()
                    .appUrl(qelos.url())
                    .set("auth-path", "/api/account")
                    .set("proxy.max-streams", "1")
                    .set("timeout.identity", "15s")
                    .build())
            .build();
    private final Semaphore suspended = new Semaphore(0);
    private ContainerCases.Running container;

    @AfterEach
    void stop() throws Exception {
        container.stop().close();
        integrator.close();
        qelos.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jetty", "tomcat"})
    void aLateReplyOfAnyShapePasses(String name) throws Exception {
        start(name);
        qelos.route("*", "/api/large", exchange -> exchange.respond(200, LARGE.getBytes(UTF_8)));
        qelos.route("GET", "/api/none", exchange -> exchange.respond(204));
        qelos.route("GET", "/api/empty", exchange -> exchange.respond(404));
        String aged = qelos.addUser("ada@example.test").agedSessionCookie();

        assertThat(late(to("/api/large")).body()).isEqualTo(LARGE);
        assertThat(late(to("/api/large").method("HEAD", BodyPublishers.noBody()))
                        .headers()
                        .firstValueAsLong("Content-Length"))
                .hasValue(LARGE.length());
        assertThat(late(to("/api/none")).statusCode()).isEqualTo(204);
        assertThat(late(to("/api/empty")).statusCode()).isEqualTo(404);
        assertThat(late(to("/api/me").header("Cookie", aged)).headers().allValues("Set-Cookie"))
                .anyMatch(cookie -> cookie.startsWith(qelos.sessionCookieName()));

        qelos.on("POST", "/api/large").drop();
        assertThat(late(to("/api/large").POST(BodyPublishers.ofString("{}"))).body())
                .contains("QELOS_PROXY_UPSTREAM_ERROR");

        qelos.route("GET", "/api/chunked", exchange -> exchange.stream(200).write(LARGE.getBytes(UTF_8)));
        qelos.on("GET", "/api/chunked").breakInBody();
        assertThatThrownBy(() -> late(to("/api/chunked"))).hasCauseInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jetty", "tomcat"})
    void aFilterThatIsNotAsyncOrTakesTheBodyKeepsTheThread(String name) throws Exception {
        start(name);
        qelos.route(
                "POST",
                "/api/*/echo",
                exchange -> exchange.respond(200, exchange.body().readAllBytes()));
        qelos.route(
                "GET", "/api/blocking/broken", exchange -> exchange.stream(200).write(LARGE.getBytes(UTF_8)));
        qelos.on("GET", "/api/blocking/broken").breakInBody();

        assertThat(send(to("/api/blocking/echo").POST(BodyPublishers.ofString(LARGE)))
                        .body())
                .isEqualTo(LARGE);
        assertThat(send(to("/api/shouting/echo").POST(BodyPublishers.ofString(LARGE)))
                        .body())
                .isEqualTo(LARGE.toUpperCase(Locale.ROOT));
        assertThatIOException().isThrownBy(() -> send(to("/api/blocking/broken")));
        assertThat(suspended.availablePermits()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jetty", "tomcat"})
    void aSignInRouteBelowApiReadsABodyThatComesLate(String name) throws Exception {
        start(name);
        qelos.addUser("ada@example.test").password("right-password");

        assertThat(send(to("/api/account/login")
                                .expectContinue(true)
                                .header("Content-Type", "application/json")
                                .POST(BodyPublishers.ofString(
                                        "{\"username\":\"ada@example.test\",\"password\":\"right-password\"}")))
                        .statusCode())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jetty", "tomcat"})
    void aClientThatLeavesMidUploadGivesItsPlaceBack(String name) throws Exception {
        start(name);
        CountDownLatch begun = new CountDownLatch(1);
        qelos.route("POST", "/api/echo", exchange -> {
            begun.countDown();
            exchange.respond(200, exchange.body().readAllBytes());
        });
        try (Socket leaving = new Socket(InetAddress.getLoopbackAddress(), container.port())) {
            leaving.getOutputStream()
                    .write("POST /api/echo HTTP/1.1\r\nHost: localhost\r\nContent-Length: 999999\r\n\r\nx"
                            .getBytes(UTF_8));
            begun.await();
        }

        HttpResponse<String> next;
        do {
            next = send(to("/api/echo").POST(BodyPublishers.ofString("x".repeat(9000))));
        } while (next.statusCode() == 503);
        assertThat(next.body()).hasSize(9000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jetty", "tomcat"})
    void aReplyThatLeavesTheBodyUnreadSaysThatItEndsTheConnection(String name) throws Exception {
        start(name);
        try (Socket refused = new Socket(InetAddress.getLoopbackAddress(), container.port())) {
            refused.getOutputStream()
                    .write(("POST /api/account/login HTTP/1.1\r\nHost: localhost\r\n"
                                    + "Origin: https://other.example.test\r\nContent-Length: 999999\r\n\r\nx")
                            .getBytes(UTF_8));

            assertThat(new BufferedReader(new InputStreamReader(refused.getInputStream(), UTF_8))
                            .lines()
                            .takeWhile(line -> !line.isEmpty()))
                    .anyMatch(line -> line.startsWith("HTTP/1.1 403"))
                    .contains("Connection: close");
        }

        HttpResponse<String> read = send(to("/api/account/login")
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString("{\"username\":\"nobody@example.test\",\"password\":\"wrong\"}")));
        assertThat(read.statusCode()).isEqualTo(401);
        assertThat(read.headers().allValues("Connection")).doesNotContain("close");
    }

    /** Qelos answers only once the filters have returned. */
    private HttpResponse<String> late(HttpRequest.Builder request) throws Exception {
        suspended.drainPermits();
        CompletableFuture<HttpResponse<String>> reply;
        try (Gate gate = qelos.onAnyCall().hold()) {
            reply = client.sendAsync(request.build(), BodyHandlers.ofString());
            gate.awaitArrivals(1);
            suspended.acquire();
        }
        return reply.get();
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return client.send(request.build(), BodyHandlers.ofString());
    }

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + container.port() + path));
    }

    private void start(String name) throws Exception {
        if (name.equals("jetty")) {
            ServletContextHandler context = new ServletContextHandler("/");
            context.addServletContainerInitializer((classes, app) -> install(app));
            container = LoopbackJetty.start(context);
            return;
        }
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir(Path.of("target", "tomcat").toAbsolutePath().toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        Context context = tomcat.addContext("", null);
        context.addServletContainerInitializer((classes, app) -> install(app), null);
        tomcat.start();
        container = new ContainerCases.Running(tomcat.getConnector().getLocalPort(), () -> {
            tomcat.stop();
            tomcat.destroy();
        });
    }

    private void install(ServletContext app) {
        add(app, "/*", true, (request, response, chain) -> {
            chain.doFilter(request, response);
            if (request.isAsyncStarted()) {
                suspended.release();
            }
        });
        add(app, "/api/blocking/*", false, (request, response, chain) -> chain.doFilter(request, response));
        add(app, "/api/shouting/*", true, (request, response, chain) -> {
            KeptResponse kept = new KeptResponse((HttpServletResponse) response);
            chain.doFilter(request, kept);
            response.getOutputStream()
                    .write(kept.bytes.toString(UTF_8).toUpperCase(Locale.ROOT).getBytes(UTF_8));
        });
        QelosFilter.register(app, integrator);
        app.addServlet("proxy", new QelosProxyServlet()).addMapping("/api/*");
    }

    private static void add(ServletContext app, String pattern, boolean async, Filter filter) {
        FilterRegistration.Dynamic registration = app.addFilter(pattern, filter);
        registration.setAsyncSupported(async);
        registration.addMappingForUrlPatterns(EnumSet.of(DispatcherType.REQUEST), true, pattern);
    }

    private static final class KeptResponse extends HttpServletResponseWrapper {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        KeptResponse(HttpServletResponse response) {
            super(response);
        }

        @Override
        public ServletOutputStream getOutputStream() {
            return new ServletOutputStream() {
                @Override
                public void write(int value) {
                    bytes.write(value);
                }

                @Override
                public void write(byte[] values, int offset, int length) {
                    bytes.write(values, offset, length);
                }

                @Override
                public boolean isReady() {
                    return true;
                }

                @Override
                public void setWriteListener(WriteListener listener) {
                    throw new UnsupportedOperationException();
                }
            };
        }
    }
}
