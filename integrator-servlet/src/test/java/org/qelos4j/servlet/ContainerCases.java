package org.qelos4j.servlet;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeQelosExtension;
import org.qelos4j.testkit.FakeUser;

/** What has to hold in every container. */
@Timeout(20)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@ExtendWith(FakeQelosExtension.class)
abstract class ContainerCases {
    record Running(int port, AutoCloseable stop) {}

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private FakeQelos qelos;
    private TestApp app;
    private Running container;
    private FakeUser user;
    private int users;

    abstract Running start(TestApp app) throws Exception;

    @BeforeAll
    void startContainer(FakeQelos standIn) throws Exception {
        qelos = standIn;
        app = new TestApp(qelos.url());
        container = start(app);
    }

    @BeforeEach
    void makeAUserThatIsNotCached() {
        user = qelos.addUser("user" + ++users + "@example.test", "editor").activeIn("Acme", "admin");
    }

    @AfterEach
    void noContextStaysOnAThread() {
        assertThat(app.leftBehind).isEmpty();
    }

    @AfterAll
    void stopContainer() throws Exception {
        container.stop().close();
    }

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + container.port() + TestApp.CONTEXT_PATH + path));
    }

    private HttpRequest.Builder signedIn(String path) {
        return to(path).header("Cookie", user.sessionCookie());
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return client.send(request.build(), BodyHandlers.ofString());
    }

    private Socket rawGet(String path) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), container.port());
        socket.setSoTimeout(10_000);
        socket.getOutputStream().write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(US_ASCII));
        return socket;
    }

    private String described() {
        return (user.id() + " ").repeat(3) + "editor=true admin=false workspace:admin=true";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/who",
                "/private/page",
                "/api/own",
                "/forward?to=/who",
                "/dispatch",
                "/async/writing",
                "/end/error-page"
            })
    void theUserIsThereInEveryDispatchAfterOneLookup(String path) throws Exception {
        assertThat(send(signedIn(path)).body()).isEqualTo(described());
        assertThat(qelos.calls().count("GET", "/api/me")).isEqualTo(1);
    }

    @Test
    void anAnonymousRequestHasNoPrincipal() throws Exception {
        assertThat(send(to("/who")).body()).isEqualTo("null null null editor=false admin=false workspace:admin=false");
    }

    @ParameterizedTest
    @CsvSource({
        "/end/plain,200",
        "/end/late,200",
        "/end/redirect,302",
        "/end/error,403",
        "/end/error-page,409",
        "/end/exception,500",
        "/end/flush,200",
        "/end/overflow,200",
        "/end/include,200",
        "/end/close,200",
        "/end/reset,200",
        "/end/own-cookie,200",
        "/async/silent,200",
        "/async/writing,200",
        "/async/failing,400"
    })
    void aCookieFromAnSdkCallReachesTheBrowserOnce(String path, int status) throws Exception {
        HttpResponse<String> response = send(signedIn(path));
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().allValues("Set-Cookie"))
                .hasSize(path.endsWith("own-cookie") ? 2 : 1)
                .filteredOn(cookie -> cookie.startsWith("qlt_0="))
                .singleElement()
                .asString()
                .containsPattern("Path=/shop(;|$)");
        assertThat(response.headers().allValues("Cache-Control"))
                .singleElement()
                .asString()
                .contains("no-store");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /private/page   | private, no-store
            /private/reset  | private, no-store
            /include        | private, no-store
            /private/cached | max-age=60
            /who            | private, no-store
            /large          | ''
            """)
    void aGuardedReplyIsPrivateUnlessItsHandlerSaysOtherwise(String path, String caching) throws Exception {
        user.withRoles("admin");
        assertThat(String.join(" and ", send(signedIn(path)).headers().allValues("Cache-Control")))
                .isEqualTo(caching);
    }

    @Test
    void requireUserGuardsAServletInEveryDispatch() throws Exception {
        assertThat(send(to("/admin")).statusCode()).isEqualTo(401);
        assertThat(send(signedIn("/admin")).statusCode()).isEqualTo(403);
        assertThat(send(signedIn("/forward?to=/admin")).statusCode()).isEqualTo(403);
        assertThat(send(signedIn("/include")).body()).isEmpty();
        user.withRoles("admin");
        assertThat(send(signedIn("/admin")).body()).isEqualTo("Hello, " + user.id());
        assertThat(send(signedIn("/include")).body()).isEqualTo("Hello, " + user.id());
    }

    @ParameterizedTest
    @CsvSource({"/admin, 200", "/any-method, 401"})
    void aPreflightPassesAGuardOnlyIfItCannotRunTheHandler(String path, int status) throws Exception {
        HttpResponse<String> response =
                send(to(path).headers("Origin", "https://friend.test", "Access-Control-Request-Method", "GET")
                        .method("OPTIONS", BodyPublishers.noBody()));

        assertThat(response.statusCode()).isEqualTo(status);
    }

    @Test
    void aLateWorkerPutsNoCookieOnTheConnectionsNextResponse() throws Exception {
        assertThat(send(to("/abandoned").header("Cookie", user.agedSessionCookie()))
                        .statusCode())
                .isEqualTo(500);
        assertThat(send(to("/finish-abandoned")).headers().allValues("Set-Cookie"))
                .isEmpty();
    }

    @Test
    void aLogoutMeanwhileTakesBackARotatedCookie() throws Exception {
        assertThat(send(to("/sign-out-meanwhile").header("Cookie", user.agedSessionCookie()))
                        .headers()
                        .allValues("Set-Cookie"))
                .filteredOn(cookie -> !cookie.contains("Path=/shop/api"))
                .last()
                .asString()
                .startsWith("qlt_0=;");
    }

    @Test
    void theServletApisLogoutSignsOut() throws Exception {
        HttpResponse<String> response = send(signedIn("/logout"));
        assertThat(response.body()).isEqualTo("null");
        assertThat(response.headers().allValues("Set-Cookie")).anyMatch(cookie -> cookie.startsWith("qlt_0=;"));
    }

    @Test
    void aPreflightDoesNotOpenAServletThatTreatsEveryMethodAlike() throws Exception {
        HttpRequest.Builder forged = to("/private/page")
                .method("OPTIONS", BodyPublishers.noBody())
                .header("Origin", "https://friend.test")
                .header("Access-Control-Request-Method", "GET");
        assertThat(send(forged).statusCode()).isEqualTo(401);
    }

    @Test
    void requireUserGuardsOneMethod() throws Exception {
        assertThat(send(to("/notes")).statusCode()).isEqualTo(401);
        assertThat(send(to("/notes").method("HEAD", BodyPublishers.noBody())).statusCode())
                .isEqualTo(401);
        assertThat(send(to("/notes").POST(BodyPublishers.noBody())).statusCode())
                .isEqualTo(200);
    }

    @Test
    void anUncaughtExceptionOfOursReplacesTheBodyAndKeepsCorsHeaders() throws Exception {
        HttpResponse<String> anonymous = send(to("/forward?to=/failing"));
        assertThat(anonymous.body()).isEqualTo("{\"code\":\"UNAUTHORIZED\"}");
        assertThat(anonymous.headers().allValues("Content-Type")).containsExactly("application/json");
        assertThat(anonymous.headers().allValues("Access-Control-Allow-Origin")).containsExactly("https://friend.test");
        assertThat(anonymous.headers().allValues("Date")).hasSize(1);
        assertThat(send(signedIn("/failing")).statusCode()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/shop/private;x=1",
                "/shop//private",
                "/shop/who/..;/private",
                "/shop/%70rivate",
                "/%73hop/private",
                "/x/../shop/private",
                "/shop;a/private",
                "/shop/who/%2e%2e/private"
            })
    void anOddPathNeverGetsIn(String path) throws Exception {
        try (Socket socket = rawGet(path)) {
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII)).readLine())
                    .matches("HTTP/1.1 40[01].*");
        }
    }

    @Test
    void aFormReachesQelosUnparsedUnlessAnEarlierFilterTookIt() throws Exception {
        qelos.route(
                "POST",
                "/api/echo",
                exchange -> exchange.respond(200, exchange.body().readAllBytes()));
        HttpRequest.Builder form = to("/api/echo")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString("b=%2B+&a=1"));
        assertThat(send(form).body()).isEqualTo("b=%2B+&a=1");
        assertThat(send(form.header("X-Read-Parameters", "yes")).body())
                .contains("BODY_ALREADY_READ", "earlier filter");
    }

    @Test
    void aSignInFormWorks() throws Exception {
        HttpResponse<String> response = send(to("/auth/login")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString("username=" + user.username() + "&password=" + user.password())));
        assertThat(response.headers().allValues("Location")).containsExactly("/shop/");
        String cookie =
                response.headers().firstValue("Set-Cookie").orElseThrow().split(";", 2)[0];
        assertThat(send(to("/private").header("Cookie", cookie)).body()).isEqualTo(described());
    }

    @Test
    void aProxiedReplyThatBreaksDoesNotLookComplete() {
        qelos.on("GET", "/api/me").breakInBody();
        assertThatThrownBy(() -> send(signedIn("/api/me"))).isInstanceOf(IOException.class);
    }

    @Test
    void eventsAreFlushedAndAClientThatLeavesEndsTheCall() throws Exception {
        CountDownLatch firstWasRead = new CountDownLatch(1);
        CountDownLatch closed = new CountDownLatch(1);
        qelos.route("GET", "/api/events", exchange -> {
            OutputStream events = exchange.header("Content-Type", "text/event-stream").stream(200);
            try {
                for (int i = 0; i < 10_000_000; i++) {
                    events.write("data: tick\n\n".getBytes(US_ASCII));
                    events.flush();
                    firstWasRead.await();
                }
            } catch (IOException expected) {
                closed.countDown();
            }
        });
        try (Socket socket = rawGet("/shop/api/events")) {
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII))
                            .lines()
                            .anyMatch("data: tick"::equals))
                    .isTrue();
        }
        firstWasRead.countDown();
        closed.await();
    }
}
