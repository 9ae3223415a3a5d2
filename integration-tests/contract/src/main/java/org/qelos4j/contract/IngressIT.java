package org.qelos4j.contract;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** Chromium and an app behind a proxy that strips a prefix, with the strictest cookie settings. */
@Timeout(120)
@Order(Phase.ROOT_ONLY)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
final class IngressIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @AutoClose
    final FakeQelos qelos = FakeQelos.start();

    @AutoClose
    final Ingress ingress = new Ingress();

    @AutoClose
    final App app = new App(
            "fronted",
            "64m",
            Map.of(
                    "QELOS_APP_URL", qelos.url(),
                    "QELOS_PUBLIC_URL", ingress.url(""),
                    "QELOS_COOKIE_SAME_SITE", "strict",
                    "QELOS_ACCESS_TOKEN_COOKIE", "__Host-access",
                    "QELOS_REFRESH_TOKEN_COOKIE", "__Secure-refresh"));

    private final FakeUser user = qelos.addUser("ada@example.test").activeIn("Acme", "admin");

    @BeforeAll
    void connect() {
        ingress.passTo(app.awaitReady());
    }

    @Test
    void formSignInKeepsThePrefix() {
        try (BrowserContext browser = CHROMIUM.newProfile()) {
            Page page = browser.newPage();
            page.navigate(ingress.url("/private?tab=2"));
            assertThat(page).hasURL(ingress.url("/?returnTo=%2Fstore%2Fprivate%3Ftab%3D2"));

            page.getByLabel("Email").fill(user.username());
            page.getByLabel("Password").fill(user.password());
            page.getByLabel("Password").press("Enter");

            assertThat(page).hasURL(ingress.url("/private?tab=2"));
            assertThat(page.locator("body")).containsText(user.id());
            assertEquals(List.of(qelos.sessionCookieName() + " /store"), placesOfCookies(browser));
        }
    }

    @Test
    void socialLoginFinishesWithStrictCookies() {
        qelos.socialLoginAs(user);
        try (BrowserContext browser = CHROMIUM.newProfile()) {
            Page page = browser.newPage();
            // The provider is on another site, and has a page on which the user agrees.
            qelos.on("GET", "/api/auth/google")
                    .times(1)
                    .respond(200, Map.of("Content-Type", "text/html"), "<a href=''>Agree</a>");
            page.navigate(ingress.url("/auth/social/google?returnTo=/store/private%3Fa%3D1%26copy%3D2"));

            page.getByText("Agree").click();

            assertThat(page).hasURL(ingress.url("/private?a=1&copy=2"));
            assertThat(page.locator("body")).containsText(user.id());
        }
    }

    @Test
    void cookiesWithPrefixedNamesArrive() {
        try (BrowserContext browser = CHROMIUM.newProfile()) {
            browser.addCookies(
                    List.of(new Cookie("__Secure-refresh", user.tokenPair().refreshToken())
                            .setDomain("localhost")
                            .setPath("/store")
                            .setSecure(true)));

            browser.newPage().navigate(ingress.url("/private"));

            assertEquals(List.of("__Host-access /", "__Secure-refresh /store"), placesOfCookies(browser));
        }
    }

    private static List<String> placesOfCookies(BrowserContext browser) {
        return browser.cookies().stream()
                .map(cookie -> cookie.name + " " + cookie.path)
                .sorted()
                .toList();
    }
}
