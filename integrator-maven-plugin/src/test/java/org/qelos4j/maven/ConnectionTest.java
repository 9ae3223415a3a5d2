package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeQelosExtension;
import org.qelos4j.testkit.FakeUser;

@ExtendWith(FakeQelosExtension.class)
class ConnectionTest {
    @Test
    void signsInWithAPasswordAtEitherUrlVariable(FakeQelos qelos) {
        FakeUser admin = qelos.addUser("root", "admin");

        try (Connection connection = Connection.open(Map.of(
                "QELOS_APP_URL",
                " ",
                "QELOS_URL",
                qelos.url() + "/api/ ",
                "QELOS_USERNAME",
                "root",
                "QELOS_PASSWORD",
                admin.password()))) {
            assertThat(connection.sdk().authentication().me().id()).isEqualTo(admin.id());
            assertThat(connection.target()).isEqualTo(qelos.url());
        }
    }

    @Test
    void namesTheVariableThatIsMissingOrWrongButNotItsValue(FakeQelos qelos) {
        qelos.addUser("root", "admin");
        String url = qelos.url();

        assertThatThrownBy(() -> Connection.open(Map.of())).hasMessageContaining("QELOS_APP_URL");
        assertThatThrownBy(() -> Connection.open(Map.of("QELOS_URL", "no url"))).hasMessageContaining("QELOS_URL");
        assertThatThrownBy(() -> Connection.open(Map.of("QELOS_URL", url, "QELOS_USERNAME", "root")))
                .hasMessageContaining("QELOS_PASSWORD");
        assertThatThrownBy(() -> Connection.open(Map.of("QELOS_URL", url, "QELOS_API_TOKEN", "ql_hush")))
                .hasMessageContaining("refused QELOS_API_TOKEN")
                .hasMessageNotContaining("hush");
        assertThatThrownBy(() ->
                        Connection.open(Map.of("QELOS_URL", url, "QELOS_USERNAME", "root", "QELOS_PASSWORD", "hush")))
                .hasMessageContaining("refused QELOS_USERNAME and QELOS_PASSWORD")
                .hasMessageNotContaining("hush");
    }

    @Test
    void refusesAUserWhoWouldSeeOnlyPartOfTheData(FakeQelos qelos) {
        String token = qelos.addUser("ada").activeIn("Acme", "admin").apiToken();

        assertThatThrownBy(() -> Connection.open(Map.of("QELOS_URL", qelos.url(), "QELOS_API_TOKEN", token)))
                .hasMessageContaining("lacks the tenant role \"admin\"");
    }

    @Test
    void aMistypedFlagNeverMeansFalse() {
        assertThat(Flags.parse("qelos.dryRun", " YES")).isTrue();
        assertThatThrownBy(() -> Flags.parse("qelos.dryRun", "ture")).hasMessageContainingAll("qelos.dryRun", "ture");
    }
}
