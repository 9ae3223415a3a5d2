package org.qelos4j.hosts.quarkus.users;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.hosts.quarkus.support.Client;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** An app with JWTs of its own, which keeps Qelos out of its security. Inclusive mode would count an idle mechanism. */
class OwnTokensTest {
    private static final String KEY = "only-for-this-test-app-and-32-bytes";

    @RegisterExtension
    static final QuarkusUnitTest APP = Library.with(
                    """
                    quarkus.http.auth.inclusive=true
                    mp.jwt.verify.publickey=NONE
                    smallrye.jwt.verify.secretkey=%s
                    smallrye.jwt.verify.algorithm=HS256
                    mp.jwt.verify.issuer=library
                    qelos.security.enabled=false
                    qelos.accept-bearer=false
                    """.formatted(encode("{\"kty\":\"oct\",\"k\":\"" + encode(KEY) + "\"}")))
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
    void ownTokensWorkAndNeverReachQelos() throws GeneralSecurityException {
        assertThat(client.get("/loans", "Authorization", "Bearer " + token()).body())
                .isEqualTo("robot");
        assertThat(qelos.calls().count("GET", "/api/me")).isZero();
    }

    @Test
    void qelosUsersPassOnlyOurGuards() {
        assertThat(client.get("/roles", "Cookie", ada.sessionCookie()).statusCode())
                .isEqualTo(401);
        assertThat(client.open("/chat/jakarta", "Cookie", ada.sessionCookie())).isEqualTo("nobody");
        assertThat(client.get("/qelos", "Cookie", ada.sessionCookie()).body()).isEqualTo(ada.id());
    }

    private static String token() throws GeneralSecurityException {
        String signed = encode("{\"alg\":\"HS256\"}") + "."
                + encode("{\"iss\":\"library\",\"sub\":\"robot\",\"groups\":[\"user\"],\"iat\":1,\"exp\":9999999999}");
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(KEY.getBytes(UTF_8), "HmacSHA256"));
        return signed + "."
                + Base64.getUrlEncoder().withoutPadding().encodeToString(mac.doFinal(signed.getBytes(UTF_8)));
    }

    private static String encode(String text) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    }
}
