package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;
import org.qelos4j.testkit.FakeUser;

/** What needs a fault, a social provider or the record of calls, and so runs on the stand-in alone. */
class AuthenticationFaultsTest extends Shop {
    private final Authentication auth = sdk.authentication();

    @Test
    void signsInAsAnotherUserWithoutTheOldCredential() {
        FakeUser bob = qelos.addUser("bob@example.test").activeIn("One").memberOf("Two");
        String two = qelos.workspace("Two").id();
        auth.signIn(bob.username(), bob.password(), two);
        assertThat(qelos.calls().last().header("Cookie")).isEmpty();
        assertThat(auth.me().id()).isEqualTo(bob.id());
        assertThat(auth.me().tokenWorkspaceId()).contains(two);
    }

    @Test
    void aSignInWithNoCookieIsAnError() {
        qelos.on("POST", "/api/signin").respond(200, "{}");
        assertThatThrownBy(() -> auth.signIn("a", "b")).hasMessageContaining("no session cookie");
    }

    @Test
    void aRefreshSendsNoAccessToken() {
        TokenPair first = auth.signInForTokens(ada.username(), ada.password());
        TokenPair second = auth.refresh(first.refreshToken());
        assertThat(qelos.calls().last().headers().toString()).doesNotContain(first.accessToken());
        assertThat(sdk.tokens()).contains(second);
        assertThatThrownBy(() -> auth.refresh(first.refreshToken())).isInstanceOf(QelosAccessException.class);
        assertThat(auth.me().id()).isEqualTo(ada.id());
    }

    @Test
    void signsOutEvenIfQelosIsDown() {
        qelos.on("POST", "/api/logout").respond(503);
        auth.signOut();
        assertThat(qelos.calls().count("POST", "/api/logout")).isEqualTo(1);
        assertThatThrownBy(auth::me).isInstanceOf(QelosAccessException.class);
    }

    @Test
    void completesASocialLogin() throws Exception {
        FakeUser bob = qelos.addUser("bob@example.test");
        qelos.socialLoginAs(bob);
        URI start = auth.socialLoginUrl("github", "/back?a=1&b=2", "s&t");
        String back = HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(start).build(), BodyHandlers.discarding())
                .headers()
                .firstValue("Location")
                .orElseThrow();
        assertThat(back).startsWith("/back?a=1&b=2&rt=").endsWith("&state=s%26t");
        String rt = back.replaceAll(".*rt=|&state.*", "");

        auth.completeSocialLogin(rt);
        assertThat(qelos.calls().last().header("Cookie")).isEmpty();
        assertThat(auth.me().id()).isEqualTo(bob.id());
        assertThatThrownBy(() -> auth.completeSocialLogin(rt))
                .isInstanceOf(QelosAccessException.class)
                .hasMessageNotContaining(rt);
        assertThatThrownBy(() -> auth.socialLoginUrl("../x", "/", "s")).isInstanceOf(QelosArgumentException.class);
    }

    @Test
    void aRefreshOrSignInThatCollidesIsTriedAgain() {
        qelos.on("POST", "/api/token/refresh").times(2).respond(401);
        auth.refresh(ada.tokenPair().refreshToken());
        assertThat(qelos.calls().count("POST", "/api/token/refresh")).isEqualTo(3);

        qelos.on("POST", "/api/signin").times(1).respond(401, "{\"errors\":{\"general\":{\"version\":3}}}");
        auth.signIn(ada.username(), ada.password());
        assertThatThrownBy(() -> auth.signIn(ada.username(), "wrong")).isInstanceOf(QelosAccessException.class);
        assertThat(qelos.calls().count("POST", "/api/signin")).isEqualTo(3);
    }

    @Test
    void aSignUpThatStopsHalfwaySaysSoAndKeepsTheOldSession() {
        qelos.on("POST", "/api/me").respond(503);
        qelos.on("POST", "/api/signin").respond(503);
        assertThatThrownBy(() ->
                        auth.signUp(SignUp.of("zoe@example.test", "long-enough").firstName("Zoë")))
                .hasMessageContainingAll("The user exists", "first name");
        assertThatThrownBy(() ->
                        auth.signUp(SignUp.of("eve@example.test", "long-enough").firstName("Eve")))
                .hasMessageContainingAll("The user exists", "not signed in");
        assertThat(auth.me().id()).isEqualTo(ada.id());
    }

    @Test
    void anEmptyListOfUsersIsAFailure() {
        qelos.on("GET", "/api/users").respond(200, "[]");
        assertThatThrownBy(as(admin()).admin()::users).hasMessageContaining("failed query");
    }

    @Test
    void aNewUserFollowsTheTenantsSettings() {
        Map<String, ?> team = Map.of("key", "team", "valueType", "string");
        qelos.configuration(
                "auth-configuration", Map.of("treatUsernameAs", "username", "additionalUserFields", List.of(team)));
        Administration admin = as(admin()).admin();
        QelosUser eve = admin.createUser(Map.of(
                "username",
                "Eve Park",
                "password",
                "eve-pass",
                "email",
                "eve@example.test",
                "metadata",
                Map.of("team", "red")));
        assertThat(eve.email()).contains("eve@example.test");
        assertThat(eve.metadata()).containsEntry("team", "red");
        assertThat(admin.searchUsers("e p")).extracting(QelosUser::id).containsExactly(eve.id());
        auth.signIn("Eve Park", "eve-pass");
        assertThat(auth.me().id()).isEqualTo(eve.id());
    }

    @Test
    void aNewUserWhoIsStoredOtherwiseIsReported() {
        qelos.on("POST", "/api/users").respond(200, "{\"_id\":\"" + ada.id() + "\"}");
        assertThatThrownBy(() -> as(admin()).admin().createUser(Map.of("username", ada.username(), "phone", "555")))
                .hasMessageContainingAll(ada.id(), "phone is missing");
    }
}
