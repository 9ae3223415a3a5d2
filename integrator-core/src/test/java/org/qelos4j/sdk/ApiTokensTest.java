package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.ApiToken;
import org.qelos4j.model.NewApiToken;
import org.qelos4j.tenant.Account;

class ApiTokensTest extends Behaviour {
    private final Instant tomorrow = Instant.now().plus(Duration.ofDays(1));
    private final Account ada = tenant.addUser("ada");
    private final Authentication auth = as(ada).authentication();

    @BeforeEach
    void needApiTokens() {
        assumeTrue(
                ada.client().send("GET", "/api/me/api-tokens", null).status() != 403,
                "This Qelos's auth-configuration does not allow users API tokens");
    }

    @Test
    void aTokenActsInItsWorkspaceUntilItIsRevoked() throws Exception {
        String workspace = tenant.addWorkspace("50%25 é", ada);
        NewApiToken made = auth.createApiToken("job", tomorrow, workspace);
        assertThat(new JsonMapper().writeValueAsString(made) + made + made.details())
                .contains("job")
                .doesNotContain(made.secret(), "\"token\"");
        assertThat(auth.apiTokens())
                .extracting(ApiToken::id)
                .containsExactly(made.details().id());
        assertThat(auth.apiTokens().get(0).workspaceId()).contains(workspace);

        Authentication job = open(builder -> builder.apiToken(made.secret())).authentication();
        assertThat(job.me().id()).isEqualTo(ada.id());
        assertThat(((Map<?, ?>) job.me().field("workspace").orElseThrow()).get("name"))
                .isEqualTo("50%25 é");
        assertThatThrownBy(job::apiTokens).isInstanceOf(QelosAccessException.class);
        auth.revokeApiToken(made.details().id());
        assertThatThrownBy(job::me).isInstanceOf(QelosAccessException.class);
    }

    @Test
    void noTokenIsMadeForSomeoneElsesWorkspace() {
        for (String workspace : List.of(tenant.addWorkspace("Bob's", tenant.addUser("bob")), "malformed", "")) {
            assertThatThrownBy(() -> auth.createApiToken("job", tomorrow, workspace))
                    .isInstanceOf(QelosAccessException.class);
        }
        assertThat(ada.client().get("/api/me/api-tokens")).isEmpty();
    }

    @Test
    void aUserHasAtMostTenAndNoneThatHasExpired() {
        assertThatThrownBy(() -> auth.createApiToken("old", Instant.EPOCH))
                .isInstanceOf(QelosValidationException.class);
        for (int i = 0; i < 10; i++) {
            auth.createApiToken("job " + i, tomorrow);
        }
        assertThatThrownBy(() -> auth.createApiToken("more", tomorrow)).isInstanceOf(QelosValidationException.class);
        assertThat(auth.apiTokens())
                .hasSize(10)
                .first()
                .extracting(ApiToken::nickname)
                .isEqualTo("job 9");
    }

    @Test
    void anUnknownTokenIsNotFound() {
        for (String id : List.of("0123456789abcdef01234567", "ql_secret")) {
            assertThatThrownBy(() -> auth.revokeApiToken(id))
                    .isInstanceOf(QelosNotFoundException.class)
                    .hasMessageNotContaining("ql_secret");
        }
    }

    @Test
    void actingAsAUserNeverTouchesTheAdminsTokens() {
        Account root = tenant.addUser("root", "admin");
        StandaloneSdk admin = as(root);
        String own =
                admin.authentication().createApiToken("own", tomorrow).details().id();
        Authentication asAda = admin.admin().actingAs(ada.id()).authentication();
        assertThatThrownBy(asAda::apiTokens).isInstanceOf(QelosArgumentException.class);
        assertThatThrownBy(() -> asAda.createApiToken("job", tomorrow)).isInstanceOf(QelosArgumentException.class);
        assertThatThrownBy(() -> asAda.revokeApiToken(own)).isInstanceOf(QelosArgumentException.class);
        assertThat(root.client().get("/api/me/api-tokens").findValuesAsText("_id"))
                .containsExactly(own);
    }
}
