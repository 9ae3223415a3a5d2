package org.qelos4j.contract;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.matchesPattern;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qelos4j.contract.Contract.given;
import static org.qelos4j.contract.Contract.unique;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** The built-in pages, in a Chromium that runs no scripts, on a copy of the sample under a context path. */
@Order(Phase.ROOT_ONLY)
@Timeout(120)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
final class PagesIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static final String TITLE = "Café Nord";
    private static final String HOSTILE = "\"><img src=x>&amp; Zoë " + "W".repeat(40);

    private final FakeQelos qelos = FakeQelos.start();
    private final App app = new App(
            "pages",
            "128m",
            Map.of(
                    "CONTEXT_PATH",
                    "/shop",
                    "QELOS_APP_URL",
                    qelos.url(),
                    "QELOS_PAGES_ENABLED",
                    "true",
                    "QELOS_PAGES_TITLE",
                    TITLE,
                    "QELOS_PAGES_SOCIAL_PROVIDERS",
                    "google,github",
                    "QELOS_PAGES_STYLESHEET",
                    qelos.url() + "/api/brand.css",
                    // The sample names a login page of its own.
                    "QELOS_LOGIN_URL",
                    "/auth/login",
                    "QELOS_ROUTES_ROLES",
                    "/whoami=workspace:admin",
                    "QELOS_CACHE_TTL",
                    "0"));

    private FakeUser user;
    private Page page;

    @BeforeAll
    void start() {
        qelos.seedDemo();
        serve("/api/brand.css", "text/css", ".brand { text-transform: uppercase }");
        app.awaitReady();
    }

    @AfterAll
    void stop() {
        app.close();
        qelos.close();
    }

    @BeforeEach
    void openBrowser() {
        user = qelos.addUser(unique("user") + "@example.test");
        page = CHROMIUM.newProfile(new Browser.NewContextOptions()
                        .setJavaScriptEnabled(false)
                        .setViewportSize(720, 640))
                .newPage();
    }

    @AfterEach
    void closeBrowser() {
        qelos.clearFaults();
        page.context().close();
    }

    @Test
    void theKeyboardAloneSignsInChoosesAWorkspaceAndSignsOut() {
        page.setViewportSize(320, 640);
        page.navigate(app.url("/whoami?tab=1&q=%C3%A9"));
        typeLogin("wrong");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("not accepted");
        checkLook("login-narrow");
        typeLogin(user.password());

        // Qelos picks a workspace at sign-in if there is one, so the user joins theirs only now.
        assertThat(page.locator("main")).containsText("No workspace was found");
        user.memberOf("Tea Room", "admin").memberOf(HOSTILE, "admin");
        page.keyboard().press("Tab");
        page.keyboard().press("Enter");
        assertThat(button("Tea Room")).isVisible();
        assertThat(page.locator("img")).hasCount(0);
        checkLook("workspace-narrow");
        page.keyboard().press("Tab");
        page.keyboard().press("Tab");
        assertThat(page.locator(":focus")).hasText(HOSTILE);
        page.keyboard().press("Enter");
        page.waitForURL(url -> url.equals(app.url("/whoami?tab=1&q=%C3%A9")));
        assertThat(page.locator("body")).containsText(user.id());

        page.navigate(app.url("/auth/logout?returnTo=/shop/private"));
        assertThat(button("Sign out")).isFocused();
        page.keyboard().press("Enter");
        assertThat(button("Sign in")).isVisible();
        assertEquals(List.of(), page.context().cookies());
    }

    @Test
    void signUpKeepsTheDestinationThroughAFailure() {
        page.navigate(app.url("/private"));
        page.getByText("Create an account").click();
        assertThat(page.getByLabel("Password")).hasAttribute("autocomplete", "new-password");
        signUp(user.username());
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("may be in use");
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        checkLook("signup-dark");
        signUp(unique("new") + "@example.test");
        page.waitForURL(app.url("/private"));

        // Here it is the SDK that misses a workspace.
        page.navigate(app.url("/products"));
        assertThat(page.locator("main")).containsText("No workspace was found");
    }

    @Test
    void socialLoginReturnsToARefusalThatCanBeRead() {
        qelos.socialLoginAs(user);
        page.navigate(app.url("/admin"));
        page.getByText("Continue with GitHub").click();
        assertThat(page).hasTitle("No access · " + TITLE);
        assertThat(page).hasURL(app.url("/admin"));
        assertThat(page.locator("main")).containsText(user.username());
        checkLook("refusal");
    }

    @Test
    void theDestinationMayRedirectToAnotherSite() {
        String away = serve("/api/away", "text/html", "<h1>Elsewhere</h1>");
        qelos.route("GET", "/api/leave", call -> call.header("Location", away).respond(302, new byte[0]));
        page.navigate(app.url("/auth/login?returnTo=/shop/api/leave"));
        typeLogin(user.password());
        page.waitForURL(away);
        assertThat(page.locator("h1")).hasText("Elsewhere");
    }

    @Test
    void bothColourSchemesAndTheAppsStylesheetApply() {
        page.navigate(app.url("/auth/login"));
        assertThat(page.getByLabel("Email or username")).hasAttribute("autocomplete", "username");
        assertThat(page.getByLabel("Password")).hasAttribute("autocomplete", "current-password");
        assertThat(page.locator(".brand")).hasCSS("text-transform", "uppercase");
        String light = style("main", "background-color");
        checkLook("login");

        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        assertNotEquals(light, style("main", "background-color"));
        checkLook("login-dark");
    }

    @Test
    void aQueryStaysText() {
        page.navigate(app.url("/auth/login?error=%3Cimg%20src=x%3E&returnTo=/%22%3E%3Cimg%20src=x%3E"));
        assertThat(page.getByRole(AriaRole.ALERT)).hasText("Something went wrong. Please try again.");
        assertThat(page.locator("img")).hasCount(0);
        assertThat(page.locator("[name=returnTo]")).hasValue("/%22%3E%3Cimg%20src=x%3E");
    }

    @Test
    void anotherSiteCanNeitherFrameNorSubmit() {
        String login = app.url("/auth/login");
        String lure = serve(
                "/api/lure",
                "text/html",
                "<iframe src='" + login + "'></iframe><form method=post action='" + login + "'><button>Win</button>");
        page.waitForConsoleMessage(
                new Page.WaitForConsoleMessageOptions()
                        .setPredicate(line -> line.text().contains("frame-ancestors")),
                () -> page.navigate(lure));
        button("Win").click();
        assertThat(page.locator("h1")).hasText("Request blocked");
    }

    @Test
    void everyRefusalIsHtmlInUtf8ForABrowserAndJsonForAScript() {
        String cookie = user.activeIn(unique("Team"), "user").sessionCookie();
        assertPageAndJson("/whoami", cookie, 403, "FORBIDDEN");
        assertPageAndJson("/admin", cookie, 403, "FORBIDDEN");
        qelos.on("GET", Contract.ENTITIES).respond(503);
        assertPageAndJson("/products", cookie, 503, "QELOS_UNAVAILABLE");
    }

    @Test
    void headHasNoBody() {
        try (RawCall head = new RawCall(app, "HEAD", "/auth/login", "Accept: text/html")) {
            assertTrue(head.readAll().endsWith("\r\n\r\n"));
            assertEquals(200, head.status());
            assertEquals(List.of("DENY"), head.headers("X-Frame-Options"));
        }
    }

    private void assertPageAndJson(String path, String cookie, int status, String code) {
        given(app)
                .header("Cookie", cookie)
                .header("Accept", "text/html,*/*;q=0.8")
                .get(path)
                .then()
                .statusCode(status)
                .header("Content-Type", matchesPattern("(?i)text/html; ?charset=utf-8"))
                .header("Content-Security-Policy", containsString("frame-ancestors 'none'"))
                .body(containsString(TITLE));
        given(app)
                .header("Cookie", cookie)
                .get(path)
                .then()
                .statusCode(status)
                .contentType(Contract.JSON)
                .body(containsString(code));
    }

    /** Gives its address on a host other than the app's. */
    private String serve(String path, String type, String content) {
        qelos.route("GET", path, call -> call.header("Content-Type", type).respond(200, content.getBytes(UTF_8)));
        return "http://localhost:" + qelos.port() + path;
    }

    private void typeLogin(String password) {
        assertThat(page.getByLabel("Email or username")).isFocused();
        page.keyboard().type(user.username());
        page.keyboard().press("Tab");
        page.keyboard().type(password);
        page.keyboard().press("Enter");
    }

    private void signUp(String email) {
        page.getByLabel("First name").fill("Zoë");
        page.getByLabel("Email").fill(email);
        page.getByLabel("Password").fill("long enough");
        button("Create account").click();
    }

    private Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }

    /** Nothing overflows, and text has the contrast that WCAG's level AA asks for. It also takes a picture. */
    private void checkLook(String name) {
        page.waitForLoadState();
        page.screenshot(new Page.ScreenshotOptions().setFullPage(true).setPath(App.output("pages-" + name + ".png")));
        assertEquals(true, page.evaluate("document.documentElement.scrollWidth <= innerWidth"), name + " fits");
        for (String text : List.of("h1", "a", ".brand", ".hint", ".error", ".primary")) {
            if (page.locator(text).count() > 0) {
                double front = luminance(style(text, "color")) + 0.05;
                double back = luminance(style(text.equals(".primary") ? text : "main", "background-color")) + 0.05;
                assertTrue(Math.max(front, back) / Math.min(front, back) >= 4.5, "the contrast of " + text);
            }
        }
    }

    private String style(String selector, String property) {
        return String.valueOf(page.evaluate(
                "([selector, name]) => getComputedStyle(document.querySelector(selector)).getPropertyValue(name)",
                List.of(selector, property)));
    }

    private static double luminance(String rgb) {
        double[] linear = Pattern.compile("\\d+")
                .matcher(rgb)
                .results()
                .mapToDouble(channel -> Integer.parseInt(channel.group()) / 255.0)
                .map(value -> value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4))
                .toArray();
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }
}
