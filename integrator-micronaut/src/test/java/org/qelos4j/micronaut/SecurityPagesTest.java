package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Micronaut Security's refusals, with the built-in pages on. */
class SecurityPagesTest {
    private static final String BROWSER = "text/html,*/*;q=0.8";

    @Test
    void aBrowserGetsThePagesAndAScriptWhatItGotBefore() {
        TestApp app = new TestApp(Map.of("micronaut.security.enabled", true, "qelos.pages.enabled", true));
        try {
            assertThat(app.get("/secured/admin", "Accept", BROWSER).headers().firstValue("Location"))
                    .contains("/auth/login?returnTo=%2Fsecured%2Fadmin");

            String cookie = app.user().sessionCookie();
            HttpResponse<String> page = app.get("/secured/admin", "Cookie", cookie, "Accept", BROWSER);
            assertThat(page.statusCode()).isEqualTo(403);
            assertThat(page.body()).contains("No access");

            HttpResponse<String> call = app.get("/secured/admin", "Cookie", cookie);
            assertThat(call.statusCode()).isEqualTo(403);
            assertThat(call.body()).doesNotContain("<html");
        } finally {
            app.close();
        }
    }
}
