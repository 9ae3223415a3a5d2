package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.ApiToken;
import org.qelos4j.model.NewApiToken;
import org.qelos4j.model.TokenPair;
import org.qelos4j.testkit.FakeUser;

class AuthenticationTest extends Shop {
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
    void aRefusedSignInKeepsTheSessionAndHidesThePassword() {
        assertThatThrownBy(() -> auth.signIn(ada.username(), "wrong-password"))
                .isInstanceOfSatisfying(
                        QelosAccessException.class,
                        e -> assertThat(e.fieldErrors()).containsKey("general"))
                .hasMessageNotContaining("wrong-password");
        assertThat(auth.me().id()).isEqualTo(ada.id());
    }

    @Test
    void signsUp() {
        SignUp eve = SignUp.of("eve@example.test", "eve-pass-123")
                .firstName("Eve")
                .lastName(null)
                .birthDate("1990-12-31");
        auth.signUp(eve);
        assertThat(qelos.calls().last().body()).contains("1990-12-31").doesNotContain("lastName");
        assertThat(auth.me().firstName()).contains("Eve");
        assertThat(eve.toString()).doesNotContain("eve-pass-123");
    }

    @Test
    void aRefusedSignUpThrowsThoughQelosAnswers200() {
        assertThatThrownBy(() -> auth.signUp(SignUp.of("eve@example.test", "short")))
                .isInstanceOfSatisfying(QelosValidationException.class, e -> {
                    assertThat(e.status()).isEqualTo(200);
                    assertThat(e.fieldErrors()).isEqualTo(Map.of("password", "INVALID_PASSWORD"));
                });
        assertThatThrownBy(() -> auth.signUp(SignUp.of(ada.username(), "long-enough")))
                .isInstanceOf(QelosValidationException.class);
    }

    @Test
    void aSignInWithNoCookieIsAnError() {
        qelos.on("POST", "/api/signin").respond(200, "{}");
        assertThatThrownBy(() -> auth.signIn("a", "b")).hasMessageContaining("no session cookie");
    }

    @Test
    void aRefreshTokenWorksOnce() {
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
    void theWorkspacesNameIsDecodedOnlyWhereQelosEncodesIt() {
        FakeUser bob = qelos.addUser("bob@example.test").activeIn("50%25 é");
        for (QelosSdk each : new QelosSdk[] {as(bob), open(builder -> builder.apiToken(bob.apiToken()))}) {
            Map<?, ?> workspace =
                    (Map<?, ?>) each.authentication().me().field("workspace").orElseThrow();
            assertThat(workspace.get("name")).isEqualTo("50%25 é");
        }
    }

    @Test
    void updatesTheProfile() {
        assertThat(auth.updateProfile(Map.of("firstName", "Adah")).firstName()).contains("Adah");
    }

    @Test
    void anApiTokensSecretHasOneWayOut() throws Exception {
        String workspace = qelos.workspace("Café Nord").id();
        NewApiToken made = auth.createApiToken("job", qelos.clock().instant().plus(Duration.ofDays(1)), workspace);
        assertThat(new JsonMapper().writeValueAsString(made) + made + made.details())
                .contains("job")
                .doesNotContain(made.secret(), "\"token\"");
        assertThat(auth.apiTokens())
                .extracting(ApiToken::id)
                .containsExactly(made.details().id());
        assertThat(auth.apiTokens().get(0).workspaceId()).contains(workspace);

        Authentication job = open(builder -> builder.apiToken(made.secret())).authentication();
        assertThat(job.me().id()).isEqualTo(ada.id());
        auth.revokeApiToken(made.details().id());
        assertThatThrownBy(job::me).isInstanceOf(QelosAccessException.class);
    }
}
