package org.qelos4j.contract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.qelos4j.contract.Json.anonymous;
import static org.qelos4j.contract.Json.code;
import static org.qelos4j.contract.Json.has;
import static org.qelos4j.contract.Json.identityOf;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The sign-in routes, for scripts and for plain forms. */
@OnBothMounts
final class SignInIT extends Contract {
    SignInIT(Mount mount) {
        super(mount);
    }

    @Test
    void jsonLoginGivesTheIdentityAndACookieForTheWholeApp() {
        Response response = json(given(), "/auth/login", "username", user.username(), "password", user.password());

        SetCookie session = SetCookie.of(response, qelos.sessionCookieName());
        response.then().statusCode(200).body(identityOf(user), not(containsString(session.value())));
        assertThat(session.path()).isEqualTo(app.cookiePath());
        withCookie(session.pair()).get("/private").then().statusCode(200);
        withCookie(session.pair()).get("/auth/session").then().body(identityOf(user));
    }

    @Test
    void wrongPasswordGetsTheErrorsAndNoCookie() {
        Response response = json(given(), "/auth/login", "username", user.username(), "password", "wrong");

        response.then().statusCode(401);
        assertThat(Json.of(response).path("errors").size()).isPositive();
        assertThat(SetCookie.allOf(response)).isEmpty();
        given().get("/auth/session").then().statusCode(200).body(anonymous());
    }

    @Test
    void formLoginGoesHomeOrToReturnTo() {
        user.password("pâss &+=% wörd");

        Response response = formLogin(user.password(), "");

        response.then().statusCode(303).header("Location", app.path("/"));
        withCookie(SetCookie.header(SetCookie.allOf(response)))
                .get("/whoami")
                .then()
                .body(identityOf(user));
        formLogin(user.password(), app.path("/private?tab=2"))
                .then()
                .statusCode(303)
                .header("Location", app.path("/private?tab=2"));
    }

    @Test
    void failedFormGoesBackWithTheCode() {
        formLogin("wrong", "").then().statusCode(303).header("Location", startsWith(app.path("/?error=")));
    }

    @Test
    void returnToNeverLeavesTheSite() {
        for (String target : List.of(
                "https://elsewhere.example.test",
                "//elsewhere.example.test",
                "/\\elsewhere.example.test",
                "/\t/elsewhere.example.test",
                "/x\r\nSet-Cookie: a=b",
                "javascript:alert(1)")) {
            assertThat(formLogin(user.password(), target).header("Location"))
                    .as(target)
                    .isEqualTo(app.path("/"));
        }
    }

    @Test
    void signUpSignsInAndARefusalIsNoSuccess() {
        String username = unique("new") + "@example.test";
        String[] fields = {"username", username, "password", user.password(), "firstName", "Zoë", "lastName", "Ng"};

        Response first = json(given(), "/auth/signup", fields);
        Response again = json(given(), "/auth/signup", fields);

        first.then().statusCode(200).body(identityOf(qelos.user(username)), has("/user/firstName", "Zoë"));
        assertThat(SetCookie.allOf(first)).extracting(SetCookie::name).contains(qelos.sessionCookieName());
        again.then().statusCode(422);
        assertThat(SetCookie.allOf(again)).isEmpty();
    }

    @Test
    void switchingWorkspaceGivesANewCookie() {
        String name = unique("Second");
        String cookie = user.memberOf(name).sessionCookie();

        Response response = json(
                withCookie(cookie),
                "/auth/workspace",
                "id",
                qelos.workspace(name).id());

        response.then().statusCode(200).body(has("/workspace/name", name));
        withCookie(SetCookie.of(response, qelos.sessionCookieName()).pair())
                .get("/whoami")
                .then()
                .body(has("/workspace/name", name));
    }

    @Test
    void switchingNeedsAUserWhoIsAMember() {
        String foreign = qelos.addWorkspace(unique("Foreign")).id();

        json(given(), "/auth/workspace", "id", foreign).then().statusCode(401);
        json(withCookie(user.sessionCookie()), "/auth/workspace", "id", foreign)
                .then()
                .statusCode(404);
    }

    @Test
    void logoutClearsEveryCookieEvenIfQelosIsDown() {
        String cookies = user.sessionCookie() + "; " + user.tokenPair().cookies();
        assertClearsAll(json(withCookie(cookies), "/auth/logout"));

        qelos.on("POST", "/api/logout").respond(504);

        assertClearsAll(json(withCookie(cookies), "/auth/logout"));
    }

    @Test
    void formLogoutGoesHome() {
        withCookie(user.sessionCookie())
                .contentType(FORM)
                .post("/auth/logout")
                .then()
                .statusCode(303)
                .header("Location", app.path("/"));
    }

    @Test
    void malformedBodyGets400WithTheCause() {
        for (String body : List.of(
                "{\"username\":", "[]", "{\"username\":\"a\"}", "{\"username\":{\"$ne\":1},\"password\":\"x\"}")) {
            Response response = given().contentType(JSON).body(body).post("/auth/login");

            response.then().statusCode(400).body(code("BAD_REQUEST"));
            assertThat(Json.of(response).path("message").asText())
                    .as(body)
                    .containsAnyOf("JSON", "password", "username");
        }
        assertThat(calls()).isEmpty();
    }

    @Test
    void linkCannotSignAnyoneOut() {
        Response response = withCookie(user.sessionCookie()).get("/auth/logout");

        response.then().statusCode(405).header("Allow", "POST");
        assertThat(SetCookie.allOf(response)).isEmpty();
    }

    @Test
    void socialLoginSignsInOnce() {
        Response begun = beginSocialLogin();
        String state = SetCookie.header(SetCookie.allOf(begun));
        String callback = visitProvider(begun);

        Response finished = withCookie(state).get(callback);

        finished.then().statusCode(303).header("Location", app.path("/private")).body(not(containsString("salt")));
        withCookie(SetCookie.of(finished, qelos.sessionCookieName()).pair())
                .get("/whoami")
                .then()
                .body(identityOf(user));
        assertNotSignedIn(withCookie(state).get(visitProvider(begun)));
    }

    @Test
    void socialCallbackFromAnotherBrowserIsRefused() {
        String callback = visitProvider(beginSocialLogin());
        String otherState = SetCookie.header(SetCookie.allOf(beginSocialLogin()));

        assertNotSignedIn(given().get(callback));
        assertNotSignedIn(withCookie(otherState).get(callback));

        assertThat(calls("/api/auth/callback")).isEmpty();
    }

    @Test
    void socialLoginsInTwoTabsEachEndAtTheirOwnPage() {
        Response first = beginSocialLogin(given(), "/private");
        String firstCookie = SetCookie.header(SetCookie.allOf(first));
        Response second = beginSocialLogin(withCookie(firstCookie), "/products");
        String both = firstCookie + "; " + SetCookie.header(SetCookie.allOf(second));

        assertThat(SetCookie.allOf(second)).singleElement().matches(cookie -> !firstCookie.startsWith(cookie.name()));
        withCookie(both).get(visitProvider(first)).then().header("Location", app.path("/private"));
        withCookie(both).get(visitProvider(second)).then().header("Location", app.path("/products"));
    }

    @Test
    void socialLoginWithTheFirstReleasesCookieStillFinishes() {
        Response begun = beginSocialLogin();
        String state = begun.header("Location").replaceFirst(".*state=", "");

        Response finished =
                withCookie("q_auth_state=" + state + ".%2Forders%3Fpage%3D2").get(visitProvider(begun));

        finished.then().statusCode(303).header("Location", "/orders?page=2");
        assertThat(SetCookie.allOf(finished))
                .anyMatch(cookie -> cookie.name().equals("q_auth_state") && cookie.isRemoval());
    }

    @Test
    void latin1PasswordIsDecodedOnlyIfTheFormNamesItsCharset() {
        String type = "application/x-www-form-urlencoded";
        String username = unique("new") + "@example.test";
        String fields = "firstName=Zoe&password=gr%FCne+Wiese&username=" + username;

        assertThat(locationAfter("/auth/signup", type, fields)).isEqualTo(app.path("/?error=BAD_REQUEST"));
        assertThat(calls()).isEmpty();

        assertThat(locationAfter("/auth/signup", type, fields + "&_charset_=windows-1252"))
                .isEqualTo(app.path("/"));
        assertThat(locationAfter("/auth/login", type + "; charset=ISO-8859-1", fields))
                .isEqualTo(app.path("/"));
        json(given(), "/auth/login", "username", username, "password", "grüne Wiese")
                .then()
                .statusCode(200);
    }

    @Test
    void multipartFormSignsIn() {
        String part = "--cut\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n";
        user.password(unique("grüne"));
        String body = part.formatted("username", user.username())
                + part.formatted("password", new String(user.password().getBytes(UTF_8), ISO_8859_1))
                + "--cut--\r\n";

        assertThat(locationAfter("/auth/login", "multipart/form-data; boundary=cut", body))
                .isEqualTo(app.path("/"));
    }

    @Test
    void sessionThatNoBrowserWouldKeepIsAnErrorWithAWarning() {
        user.withRoles(IntStream.range(0, 100).mapToObj(i -> unique("role")).toArray(String[]::new));

        Response form = formLogin(user.password(), "");
        Response proxied = json(given(), "/api/signin", "username", user.username(), "password", user.password());

        form.then().statusCode(303).header("Location", app.path("/?error=SESSION_TOO_LARGE"));
        proxied.then().statusCode(502).body(code("SESSION_TOO_LARGE"));
        assertThat(SetCookie.allOf(form)).isEmpty();
        assertThat(SetCookie.allOf(proxied)).isEmpty();
        assertThat(newLog()).containsPattern("WARN.* has \\d{4} bytes");
    }

    private String locationAfter(String path, String type, String body) {
        try (RawCall call =
                raw("POST", path, "Accept: text/html", "Content-Type: " + type, "Content-Length: " + body.length())) {
            call.send(body);
            return String.join(", ", call.headers("Location"));
        }
    }

    private Response beginSocialLogin() {
        return beginSocialLogin(given(), "/private");
    }

    private Response beginSocialLogin(RequestSpecification browser, String returnTo) {
        qelos.socialLoginAs(user);
        Response response = browser.get("/auth/social/google?returnTo=" + app.path(returnTo));
        response.then().statusCode(302).header("Location", startsWith(qelos.url() + "/api/auth/google?"));
        return response;
    }

    /** Returns the path below the app's root that the provider sends the browser back to. */
    private String visitProvider(Response begun) {
        String back = given().get(begun.header("Location")).header("Location");
        assertThat(back).startsWith(app.url("/auth/callback?"));
        return back.substring(app.url("").length());
    }

    private void assertNotSignedIn(Response response) {
        response.then().statusCode(303).header("Location", app.path("/?error=INVALID_STATE"));
        assertThat(SetCookie.allOf(response)).extracting(SetCookie::name).doesNotContain(qelos.sessionCookieName());
    }

    private void assertClearsAll(Response response) {
        response.then().statusCode(200).body(anonymous());
        assertThat(SetCookie.allOf(response))
                .allMatch(SetCookie::isRemoval)
                .extracting(cookie -> cookie.name() + " " + cookie.path())
                .contains(
                        qelos.sessionCookieName() + " " + app.cookiePath(),
                        qelos.sessionCookieName() + " " + app.path("/api"),
                        "q_access_token " + app.cookiePath(),
                        "q_refresh_token " + app.cookiePath());
    }

    private static Response json(RequestSpecification request, String path, String... fields) {
        return request.contentType(JSON + "; charset=UTF-8")
                .body(Json.object(fields))
                .post(path);
    }

    private Response formLogin(String password, String returnTo) {
        String form = "username=%s&password=%s&returnTo=%s"
                .formatted(
                        URLEncoder.encode(user.username(), UTF_8),
                        URLEncoder.encode(password, UTF_8),
                        URLEncoder.encode(returnTo, UTF_8));
        return given().contentType(FORM).body(form).post("/auth/login");
    }
}
