package org.qelos4j.quarkus.test;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** An app with no settings at all. */
class InjectedStandInTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest().withApplicationRoot(jar -> jar.addClass(Browser.class));

    @TestHTTPResource
    URI app;

    @Inject
    FakeQelos qelos;

    @Test
    void knowsEve() {
        FakeUser eve = qelos.addUser("eve@example.test");
        String cookie = eve.sessionCookie();

        assertThat(new Browser(app).get("/api/me", "Cookie", cookie).body()).contains(eve.id());
    }
}
