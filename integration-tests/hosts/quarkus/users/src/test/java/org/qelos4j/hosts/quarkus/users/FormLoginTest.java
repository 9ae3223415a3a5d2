package org.qelos4j.hosts.quarkus.users;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.hosts.quarkus.support.Client;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** An app with a login form, lazy authentication, and a prefix for Qelos's roles. */
class FormLoginTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = Library.with("""
                    quarkus.smallrye-jwt.enabled=false
                    quarkus.http.auth.proactive=false
                    quarkus.http.auth.form.enabled=true
                    quarkus.http.auth.session.encryption-key=only-for-this-test-app
                    qelos.security.role-prefix=qelos:
                    """)
            .assertLogRecords(log -> assertThat(Library.ownUsersWarnings(log)).isEmpty());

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
    void strangersStillGoToTheForm() {
        HttpResponse<String> refusal = client.get("/loans", "Accept", "text/html, */*");

        assertThat(refusal.statusCode()).isEqualTo(302);
        assertThat(refusal.headers().firstValue("Location").orElseThrow()).endsWith("/login.html");
    }

    @Test
    void membersSignInEvenWithAQelosCookie() {
        HttpResponse<String> login = client.send(
                "POST",
                "/j_security_check",
                "j_username=grace&j_password=secret",
                "Content-Type",
                "application/x-www-form-urlencoded",
                "Cookie",
                ada.sessionCookie());
        String session = login.headers().allValues("Set-Cookie").stream()
                .filter(cookie -> cookie.startsWith("quarkus-credential="))
                .findFirst()
                .orElseThrow()
                .replaceFirst(";.*", "");

        assertThat(client.get("/loans", "Cookie", session).body()).isEqualTo("grace");
        assertThat(client.get("/loans", "Cookie", session + "; " + ada.sessionCookie())
                        .body())
                .isEqualTo("grace");
    }

    @Test
    void prefixKeepsRolesApart() {
        assertThat(client.get("/loans", "Cookie", ada.sessionCookie()).statusCode())
                .isEqualTo(403);
        assertThat(client.get("/roles", "Cookie", ada.sessionCookie()).body()).isEqualTo("[qelos:user]");
        assertThat(client.get("/qelos", "Cookie", ada.sessionCookie()).body()).isEqualTo(ada.id());
    }

    @Test
    void socketKnowsItsUserWithLazyAuthentication() {
        assertThat(client.open("/chat/jakarta", "Cookie", ada.sessionCookie())).isEqualTo(ada.id());
        assertThat(client.open("/chat/jakarta")).isEqualTo("nobody");
    }
}
