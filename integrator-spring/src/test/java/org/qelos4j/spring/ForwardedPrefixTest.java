package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

class ForwardedPrefixTest {
    private static final String PREFIX = "X-Forwarded-Prefix: /shop";

    @Test
    void thePrefixThatSpringBelievesCountsForRedirectsAndCookies() {
        try (FakeQelos qelos = FakeQelos.start();
                RunningApp app = new RunningApp(
                        SocketGuardTest.App.class,
                        "server.forward-headers-strategy=framework",
                        "server.request.header.forwarded.use-prefix=true",
                        "qelos.app-url=" + qelos.url(),
                        "qelos.timeout.identity=15s",
                        "qelos.auth-path=/auth",
                        "qelos.login-url=/login",
                        "qelos.routes.protected=/orders")) {
            FakeUser ada = qelos.addUser("ada@example.test");
            String form = "username=" + ada.username() + "&password=" + ada.password();

            Browser.Answer in = app.browser.send("POST", "/auth/login", form, Browser.FORM, PREFIX);

            assertThat(in.header("Location")).containsExactly("/shop/");
            assertThat(in.header("Set-Cookie")).singleElement().asString().contains("Path=/shop");
            assertThat(app.browser.get("/orders", "Accept: text/html", PREFIX).header("Location"))
                    .containsExactly("/shop/login?returnTo=%2Fshop%2Forders");
            assertThat(app.browser.get("/auth/social/google", PREFIX).header("Location"))
                    .singleElement()
                    .asString()
                    .contains("%2Fshop%2Fauth%2Fcallback");
        }
    }
}
