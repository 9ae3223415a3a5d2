package org.qelos4j.hosts.quarkus.users;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.hosts.quarkus.support.Client;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** An app with {@code security-jpa} that keeps Qelos's users out of its security. */
class BridgeOffTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = Library.with("""
            quarkus.smallrye-jwt.enabled=false
            qelos.security.enabled=false
            """);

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
    void onlyMembersPassTheAppsChecks() {
        assertThat(client.get("/loans", "Authorization", Library.basic("grace:secret"))
                        .body())
                .isEqualTo("grace");
        assertThat(client.get("/roles", "Cookie", ada.sessionCookie()).headers().allValues("WWW-Authenticate"))
                .containsExactly("basic");
        assertThat(client.get("/roles", "Authorization", "Bearer " + ada.accessToken())
                        .statusCode())
                .isEqualTo(401);
        assertThat(client.open("/chat/next", "Cookie", ada.sessionCookie())).isEqualTo("nobody");
        assertThat(client.get("/qelos", "Cookie", ada.sessionCookie()).body()).isEqualTo(ada.id());
    }
}
