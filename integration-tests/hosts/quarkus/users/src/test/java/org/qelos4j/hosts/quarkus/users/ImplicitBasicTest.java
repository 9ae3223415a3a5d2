package org.qelos4j.hosts.quarkus.users;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.hosts.quarkus.support.Client;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** An app with {@code security-jpa} that has set nothing about authentication. */
class ImplicitBasicTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = Library.with("""
                    quarkus.smallrye-jwt.enabled=false
                    qelos.routes.protected=/chat
                    """)
            .assertLogRecords(log -> assertThat(Library.ownUsersWarnings(log))
                    .singleElement()
                    .asString()
                    .contains("IdentityProvider", "qelos.security.role-prefix"));

    @TestHTTPResource
    URI app;

    @Inject
    FakeQelos qelos;

    Client client;
    FakeUser ada;

    @BeforeEach
    void signUp() {
        client = new Client(app);
        ada = qelos.addUser(UUID.randomUUID() + "@example.test", "user");
        qelos.calls().clear();
    }

    @Test
    void membersStillSignIn() {
        assertThat(client.get("/loans", "Authorization", Library.basic("grace:secret"))
                        .body())
                .isEqualTo("grace");
        assertThat(client.get("/loans", "Authorization", Library.basic("grace:wrong"))
                        .statusCode())
                .isEqualTo(401);
        assertThat(qelos.calls().count("GET", "/api/me")).isZero();
    }

    @Test
    void strangersStillGetTheBasicChallenge() {
        HttpResponse<String> refusal = client.get("/loans");

        assertThat(refusal.statusCode()).isEqualTo(401);
        assertThat(refusal.headers().allValues("WWW-Authenticate")).containsExactly("basic");
    }

    @Test
    void qelosUsersAreSignedInToo() {
        assertThat(client.get("/loans", "Cookie", ada.sessionCookie()).body()).isEqualTo(ada.id());
    }

    @Test
    void membersAreNoQelosUsers() {
        assertThat(client.get("/qelos", "Authorization", Library.basic("grace:secret"))
                        .statusCode())
                .isEqualTo(401);
    }

    @Test
    void socketsAreGuardedAndKnowTheirUser() {
        for (String path : List.of("/chat/jakarta", "/chat/next")) {
            assertThat(client.open(path)).as(path).isEqualTo("401");
            assertThat(client.open(path, "Cookie", ada.sessionCookie()))
                    .as(path)
                    .isEqualTo(ada.id());
        }
    }
}
