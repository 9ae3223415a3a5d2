package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;
import org.qelos4j.tenant.Account;

class AuthenticationTest extends Behaviour {
    private static final String PASSWORD = "long-enough";

    private final Account ada = tenant.addUser("ada");
    private final StandaloneSdk sdk = as(ada);
    private final Authentication auth = sdk.authentication();

    private JsonNode stored(String id) {
        return tenant.asAdmin().get("/api/users/" + id);
    }

    @Test
    void signsInToAWorkspaceWithTheUsernameInAnyCase() {
        Account bob = tenant.addUser("bob");
        tenant.addWorkspace("One", bob);
        String two = tenant.addWorkspace("Two", bob);
        String typed = bob.username().toUpperCase(Locale.ROOT);
        auth.signIn(typed, bob.password(), two);
        StandaloneSdk job = open(builder -> builder.signIn(typed, bob.password(), two));
        StandaloneSdk tokens = open(builder -> builder);
        tokens.authentication().signInForTokens(typed, bob.password(), two);
        for (QelosSdk each : List.of(sdk, job, tokens)) {
            QelosUser me = each.authentication().me();
            assertThat(me.id()).isEqualTo(bob.id());
            assertThat(me.tokenWorkspaceId()).contains(two);
        }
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
    void aSignInToSomeoneElsesWorkspaceIsRefused() {
        Account bob = tenant.addUser("bob");
        tenant.addWorkspace("Bob's", bob);
        for (String workspace : List.of(tenant.addWorkspace("Ada's", ada), "malformed", "")) {
            assertThatThrownBy(() -> auth.signIn(bob.username(), bob.password(), workspace))
                    .isInstanceOf(QelosAccessException.class);
            assertThatThrownBy(() -> auth.signInForTokens(bob.username(), bob.password(), workspace))
                    .isInstanceOf(QelosAccessException.class);
            assertThatThrownBy(open(builder -> builder.signIn(bob.username(), bob.password(), workspace))
                            .authentication()::me)
                    .hasMessageContaining("not a member");
        }
        assertThat(auth.me().id()).isEqualTo(ada.id());
    }

    @Test
    void aSignUpLeavesTheSessionThatASignInDoes() {
        SignUp eve = SignUp.of(tenant.email("Eve"), PASSWORD)
                .email(tenant.email("EVE"))
                .firstName("Eve")
                .lastName("Ødegård");
        auth.signUp(eve);
        QelosUser signedUp = auth.me();
        assertThat(signedUp.email()).contains(tenant.email("eve"));
        assertThat(signedUp.fullName()).contains("Eve Ødegård");
        assertThat(sdk.invites().received()).isEmpty();
        auth.signIn(tenant.email("Eve"), PASSWORD);
        assertThat(auth.me().toMap()).isEqualTo(signedUp.toMap());
        assertThat(eve.toString()).doesNotContain(PASSWORD);
    }

    @Test
    void aSignUpKeepsAnyFirstNameAndMakesUpNoLastName() {
        List<String> names = List.of("Mary-Jane", "Zoë", "D'Arcy", "美咲", "Maria da Conceição");
        for (String name : names) {
            auth.signUp(SignUp.of(tenant.email("new" + names.indexOf(name)), PASSWORD)
                    .firstName(name));
            QelosUser me = auth.me();
            assertThat(me.firstName()).contains(name);
            JsonNode stored = stored(me.id());
            assertThat(stored.path("firstName").asText()).isEqualTo(name);
            assertThat(stored.path("fullName").asText()).isEqualTo(name);
        }
    }

    @Test
    void aUsernameNeedNotBeAnEmailAddress() {
        auth.signUp(SignUp.of(tenant.unique("eve"), PASSWORD).firstName("Eve"));
        assertThat(auth.me().username()).contains(tenant.unique("eve"));
        assertThat(auth.me().email()).isEmpty();
    }

    @Test
    void aSignUpThatWouldLoseADetailMakesNoUser() {
        SignUp eve = SignUp.of(tenant.email("eve"), PASSWORD).firstName("Eve");
        Map.of(
                        "phone",
                        eve.phone("555"),
                        "birthDate",
                        eve.birthDate("1990-12-31"),
                        "email",
                        eve.email("other@example.test"))
                .forEach((field, details) -> assertThatThrownBy(() -> auth.signUp(details))
                        .isInstanceOf(QelosArgumentException.class)
                        .hasMessageContaining(field));
        assertThat(tenant.asAdmin().get("/api/users").findValuesAsText("username"))
                .doesNotContain(tenant.email("eve"));
    }

    @Test
    void aRefusedSignUpThrowsThoughQelosAnswers200() {
        assertThatThrownBy(() -> auth.signUp(SignUp.of(tenant.email("eve"), "short")))
                .isInstanceOfSatisfying(QelosValidationException.class, e -> {
                    assertThat(e.status()).isEqualTo(200);
                    assertThat(e.fieldErrors())
                            .isEqualTo(Map.of("password", "INVALID_PASSWORD", "firstName", "INVALID_NAME"));
                });
        assertThatThrownBy(() -> auth.signUp(SignUp.of(ada.username(), PASSWORD).firstName("Ada")))
                .isInstanceOf(QelosValidationException.class);
    }

    @Test
    void aRefreshTokenWorksOnce() {
        TokenPair first = auth.signInForTokens(ada.username(), ada.password());
        TokenPair second = auth.refresh(first.refreshToken());
        assertThatThrownBy(() -> auth.refresh(first.refreshToken())).isInstanceOf(QelosAccessException.class);
        assertThat(sdk.tokens()).contains(second);
        assertThat(auth.me().id()).isEqualTo(ada.id());
    }

    @Test
    void severalPairsOfOneUserRefreshAtOnce() {
        List<StandaloneSdk> jobs = Stream.generate(() ->
                        TokenPair.of("", ada.tokens(null).path("refreshToken").asText()))
                .limit(6)
                .map(pair -> open(builder -> builder.tokens(pair)))
                .toList();
        List<CompletableFuture<RawResponse>> calls = jobs.stream()
                .map(job -> job.async().request("GET", "/api/me").send())
                .toList();
        assertThat(calls).allSatisfy(call -> assertThat(call.join().status()).isEqualTo(200));
    }

    @Test
    void signsOut() {
        auth.signOut();
        assertThatThrownBy(auth::me).isInstanceOf(QelosAccessException.class);
    }

    @Test
    void theWorkspacesNameIsAsItWasTyped() {
        auth.signIn(ada.username(), ada.password(), tenant.addWorkspace("50%25 é", ada));
        assertThat(((Map<?, ?>) auth.me().field("workspace").orElseThrow()).get("name"))
                .isEqualTo("50%25 é");
    }

    @Test
    void theFullNameFollowsTheNamesUnlessItWasChosen() {
        auth.updateProfile(Map.of("firstName", "Adah", "lastName", "Müller", "username", ada.username()));
        assertThat(auth.updateProfile(Map.of("lastName", "Stone")).fullName()).contains("Adah Stone");
        assertThat(stored(ada.id()).path("fullName").asText()).isEqualTo("Adah Stone");
        auth.updateProfile(Map.of("fullName", "Dr Stone"));
        auth.updateProfile(Map.of("firstName", "Ada"));
        assertThat(auth.me().firstName()).contains("Ada");
        assertThat(auth.me().fullName()).contains("Dr Stone");
    }

    @Test
    void aNullRemovesTheImage() {
        auth.updateProfile(Map.of("profileImage", "/ada.png"));
        assertThat(stored(ada.id()).path("profileImage").asText()).isEqualTo("/ada.png");
        auth.updateProfile(Collections.singletonMap("profileImage", null));
        assertThat(stored(ada.id()).hasNonNull("profileImage")).isFalse();
    }

    @Test
    void aPasswordWithSpaceAroundItSignsIn() {
        auth.updateProfile(Map.of("password", " new password "));
        assertThat(open(builder -> builder.signIn(ada.username(), " new password "))
                        .authentication()
                        .me()
                        .id())
                .isEqualTo(ada.id());
    }

    @Test
    void aProfileChangeThatWouldBeLostChangesNothing() {
        JsonNode before = stored(ada.id());
        Map.of(
                        "metadata",
                        Map.of("theme", "dark"),
                        "username",
                        "x@example.test",
                        "email",
                        "x@example.test",
                        "phone",
                        "555",
                        "birthDate",
                        "1990-12-31",
                        "roles",
                        List.of("admin"),
                        "firstName",
                        "",
                        "fullName",
                        5,
                        "password",
                        " ")
                .forEach((field, value) -> assertThatThrownBy(
                                () -> auth.updateProfile(Map.of("lastName", "Stone", field, value)))
                        .isInstanceOf(QelosArgumentException.class)
                        .hasMessageContaining(field));
        assertThat(stored(ada.id())).isEqualTo(before);
    }
}
