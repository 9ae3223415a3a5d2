package org.qelos4j.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.config.HttpClientConfig;
import io.restassured.config.RedirectConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.specification.RequestSpecification;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.qelos4j.testkit.Call;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** What a test starts from: an app, a stand-in with no faults, and a user whom the app has never seen. */
@Timeout(120)
abstract class Contract {
    static final String JSON = "application/json";
    static final String FORM = "application/x-www-form-urlencoded; charset=UTF-8";
    static final String ENTITIES = "/api/blueprints/products/entities";

    private static final int LOG_TAIL = 6000;
    private static final RestAssuredConfig CLIENT = RestAssuredConfig.config()
            .redirect(RedirectConfig.redirectConfig().followRedirects(false))
            .httpClient(HttpClientConfig.httpClientConfig().readTimeout(Await.PATIENCE));

    final FakeQelos qelos = Deployment.get().qelos;
    final String requestId = UUID.randomUUID().toString();
    final App app;
    final FakeUser user;
    private final int logStart;

    @RegisterExtension
    final TestExecutionExceptionHandler showLog = (context, failure) -> {
        String log = newLog();
        System.err.println(context.getRequiredTestMethod().getName() + " failed. Meanwhile the app logged:\n"
                + log.substring(0, Math.min(log.length(), LOG_TAIL)));
        throw failure;
    };

    Contract(Mount mount) {
        this(Deployment.get().app(mount));
    }

    Contract(App app) {
        this.app = app;
        user = newUser();
        logStart = app.log().length();
    }

    @BeforeEach
    final void forgetCalls() {
        qelos.calls().clear();
    }

    @AfterEach
    final void clearFaultsAndCheckLog() {
        qelos.clearFaults();
        qelos.acceptConnections();
        assertThat(newLog())
                .as("the app's log holds no token or password")
                .doesNotContainPattern("eyJ[\\w-]+\\.[\\w-]+\\.")
                .doesNotContain(user.password());
    }

    /** What the app has logged during this test. */
    final String newLog() {
        return app.log().substring(logStart);
    }

    /** A user who is active in a workspace of their own, as its admin. */
    final FakeUser newUser(String... tenantRoles) {
        return qelos.addUser(unique("user") + "@example.test", tenantRoles)
                .password(unique("pass"))
                .activeIn(unique("Team"), "admin", "user");
    }

    static String unique(String prefix) {
        return prefix + "-" + UUID.randomUUID();
    }

    /** Paths are below the app's root, and are sent as they are written. */
    static RequestSpecification given(App target) {
        return RestAssured.given().config(CLIENT).urlEncodingEnabled(false).baseUri(target.url(""));
    }

    final RequestSpecification given() {
        return given(app).header("X-Request-Id", requestId);
    }

    final RequestSpecification withCookie(String cookies) {
        return given().header("Cookie", cookies);
    }

    final RequestSpecification withBearer(String token) {
        return given().header("Authorization", "Bearer " + token);
    }

    final RawCall raw(String method, String path, String... headers) {
        String[] all = Arrays.copyOf(headers, headers.length + 1);
        all[headers.length] = "X-Request-Id: " + requestId;
        return new RawCall(app, method, path, all);
    }

    /** The calls that reached Qelos. A rejection does not wait for the workspace list, so an earlier test's is left out. */
    final List<Call> calls() {
        return qelos.calls().list().stream()
                .filter(call -> call.header("X-Request-Id").orElse(requestId).equals(requestId))
                .toList();
    }

    final List<Call> calls(String path) {
        return calls().stream().filter(call -> call.path().equals(path)).toList();
    }

    final Call onlyCall() {
        assertThat(calls()).hasSize(1);
        return calls().get(0);
    }
}
