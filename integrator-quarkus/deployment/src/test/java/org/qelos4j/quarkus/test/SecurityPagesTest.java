package org.qelos4j.quarkus.test;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.QelosConfig;
import org.qelos4j.testkit.FakeQelos;

/** Quarkus Security's refusals, by an annotation and by a path policy, with the built-in pages on. */
class SecurityPagesTest {
    @RegisterExtension
    static final QuarkusUnitTest APP = new QuarkusUnitTest()
            .withApplicationRoot(
                    jar -> jar.addClasses(Browser.class, WithPages.class, SecuredResource.class, OtherSecurity.class))
            .withConfiguration("""
                    quarkus.qelos.devservices.enabled=false
                    quarkus.http.auth.permission.team.paths=/by-policy
                    quarkus.http.auth.permission.team.policy=team
                    quarkus.http.auth.policy.team.roles-allowed=workspace:admin
                    """);

    @TestHTTPResource
    URI app;

    @Inject
    FakeQelos qelos;

    @Singleton
    static class WithPages {
        @Produces
        @Singleton
        FakeQelos start() {
            return FakeQelos.start();
        }

        void stop(@Disposes FakeQelos qelos) {
            qelos.close();
        }

        @Produces
        @Singleton
        QelosConfig config(FakeQelos qelos) {
            return QelosConfig.builder()
                    .appUrl(qelos.url())
                    .set("auth-path", "/auth")
                    .set("pages.enabled", "true")
                    .set("cache.ttl", "0")
                    .set("timeout.identity", "10s")
                    .build();
        }
    }

    @Test
    void aBrowserGetsAPageAndAScriptWhatItGotBefore() {
        String cookie = qelos.addUser("ada@example.test").sessionCookie();
        assertRefusals(cookie, 403, "No access");

        qelos.onAnyCall().respond(500);
        assertRefusals(cookie, 503, "Temporarily unavailable");
    }

    private void assertRefusals(String cookie, int status, String heading) {
        Browser browser = new Browser(app);
        for (String path : List.of("/admin", "/by-policy")) {
            HttpResponse<String> page = browser.get(path, "Cookie", cookie, "Accept", "text/html, */*");
            assertThat(page.statusCode()).as(path).isEqualTo(status);
            assertThat(page.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/html");
            assertThat(page.body()).as(path).contains(heading);

            HttpResponse<String> call = browser.get(path, "Cookie", cookie);
            assertThat(call.statusCode()).as(path).isEqualTo(status);
            assertThat(call.body()).as(path).doesNotContain("<html");
        }
    }
}
