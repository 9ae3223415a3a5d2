package org.qelos4j.contract;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.qelos4j.testkit.FakeUser;

/** The page in real Chromium, which alone decides whether a cookie is kept and sent. */
@OnBothMounts
final class BrowserIT extends Contract {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static final String MARKUP = "<b>Café & Co</b>";

    private final BrowserContext browser = CHROMIUM.newProfile();
    private final Page page = browser.newPage();

    BrowserIT(Mount mount) {
        super(mount);
    }

    @BeforeEach
    void addProduct() {
        qelos.blueprint("products").add(user, Map.of("name", "Tea"));
    }

    @AfterEach
    void closeBrowser() {
        browser.close();
    }

    @Test
    void signsInSwitchesWorkspaceOutlastsARotationAndSignsOut() {
        String second = unique(MARKUP);
        user.named("<i>Zoë</i>", "Ng").memberOf(second);
        qelos.blueprint("products").add(user, qelos.workspace(second), Map.of("name", "Atlas"));

        page.navigate(app.url("/private"));
        signIn(user.username(), "wrong");
        assertThat(page.getByRole(AriaRole.ALERT)).hasText("That email and password do not match.");
        signIn(user.username(), user.password());
        page.waitForURL(app.url("/private"));
        assertThat(page.locator("body")).containsText(user.id());

        page.navigate(app.url("/"));
        assertThat(page.locator("#name")).hasText("<i>Zoë</i> Ng");
        assertProducts("Tea");
        page.getByLabel("Workspace").selectOption(qelos.workspace(second).id());
        assertProducts("Atlas");
        assertThat(page.locator("#summary")).containsText(second);

        page.getByLabel("New product").fill(MARKUP);
        button("Add product").click();
        assertThat(page.locator("#products .name")).hasCount(2);
        button("Remove Atlas").click();
        assertProducts(MARKUP);

        String aged = ageSession(user.activeIn(second));
        page.reload();
        assertProducts(MARKUP);
        assertNotEquals(aged, session().value, "the browser has the rotated session");
        page.reload();
        assertProducts(MARKUP);

        button("Sign out").click();
        assertThat(button("Sign in")).isVisible();
        assertEquals(List.of(), browser.cookies());
    }

    @Test
    void formFromAnotherOriginIsRefused() {
        String form = "<form method=post action='" + app.url("/auth/logout") + "'><button>Win</button></form>";
        String lure = "/api/" + unique("lure");
        qelos.route(
                "GET",
                lure,
                exchange -> exchange.header("Content-Type", "text/html").respond(200, form.getBytes(UTF_8)));
        qelos.socialLoginAs(user);
        page.navigate(app.url("/"));
        page.getByText("Continue with Google").click();
        assertProducts("Tea");

        // Another port is the same site, so the browser does attach the cookie. Another host is not.
        for (String host : List.of("127.0.0.1", "localhost")) {
            page.navigate("http://" + host + ":" + qelos.port() + lure);
            button("Win").click();
            assertThat(page.locator("body")).containsText("CSRF_REJECTED");
        }

        page.navigate(app.url("/"));
        assertProducts("Tea");
    }

    /** The names are below {@code localhost}, where a browser keeps our cookies without HTTPS. */
    @Test
    void signInAndLogoutOnASubdomainOutrankTheParentsCookie() {
        FakeUser other = newUser();
        String www = urlOn("www.example.localhost");
        signInAt(urlOn("example.localhost"), other);
        page.navigate(www + "/whoami");
        assertThat(page.locator("body")).containsText(other.id());

        page.evaluate(
                "([url, username, password]) => { const body = new FormData();"
                        + " body.set('username', username); body.set('password', password);"
                        + " return fetch(url, {method: 'POST', body}).then(reply => reply.status) }",
                List.of(www + "/auth/login", user.username(), user.password()));
        page.navigate(www + "/whoami");
        assertThat(page.locator("body")).containsText(user.id());
        assertEquals(".www.example.localhost", session().domain);

        page.navigate(www + "/");
        signOut();
        assertEquals(List.of(), browser.cookies());
    }

    @Test
    void logoutEndsTheCopiesThatOtherSettingsLeft() {
        String www = urlOn("www.example.localhost");
        for (String domain : List.of("www.example.localhost", ".www.example.localhost", ".example.localhost")) {
            for (String path : List.of("/", app.cookiePath(), app.path("/api"))) {
                String[] session = user.sessionCookie().split("=", 2);
                browser.addCookies(List.of(
                        new Cookie(session[0], session[1]).setDomain(domain).setPath(path),
                        new Cookie("q_refresh_token", "spent").setDomain(domain).setPath(path)));
            }
        }

        page.navigate(www + "/");
        signOut();

        assertEquals(
                List.of(),
                browser.cookies().stream()
                        .map(left -> left.name + left.domain + left.path)
                        .toList());
    }

    @Test
    void siblingHostCannotOpenASocketAsTheUser() {
        signInAt(urlOn("shop.example.localhost"), user);
        page.navigate(urlOn("blog.example.localhost") + "/health");

        String socket = urlOn("shop.example.localhost").replace("http:", "ws:") + "/private";

        page.waitForConsoleMessage(
                new Page.WaitForConsoleMessageOptions()
                        .setPredicate(line -> line.text().contains("code: 403")),
                () -> page.evaluate("url => { new WebSocket(url) }", socket));
    }

    @Test
    void backButtonShowsNoGuardedPageAfterLogout() {
        signInAt(app.url(""), user);
        page.navigate(app.url("/private"));
        Object entries = page.evaluate("history.length");
        page.navigate(app.url("/"));
        signOut();

        page.evaluate("entries => history.go(entries - history.length)", entries);
        page.waitForURL(url -> url.contains("private"));

        assertThat(button("Sign in")).isVisible();
        assertThat(page.locator("body")).not().containsText(user.id());
    }

    private String urlOn(String host) {
        return app.url("").replace("127.0.0.1", host);
    }

    private void signInAt(String root, FakeUser who) {
        page.navigate(root + "/");
        // Left under way, the call for the products could reach Qelos during a later test.
        page.waitForResponse("**/products", () -> signIn(who.username(), who.password()));
        assertThat(button("Sign out")).isVisible();
    }

    /** A call for the products that the logout overtook would get 401, and show the form before the cookies are gone. */
    private void signOut() {
        assertProducts("Tea");
        button("Sign out").click();
        assertThat(button("Sign in")).isVisible();
    }

    /** Also takes the pictures that the README shows. */
    @Test
    void showsTheDemoData() {
        page.navigate(app.url("/"));
        assertThat(button("Sign in")).isVisible();
        page.screenshot(new Page.ScreenshotOptions().setPath(App.output("sign-in.png")));
        signIn("ada@example.test", "ada-demo-pass");
        assertThat(page.locator("#products .name")).hasCount(3);
        page.screenshot(new Page.ScreenshotOptions().setPath(App.output("sample.png")));
    }

    private void signIn(String username, String password) {
        page.getByLabel("Email").fill(username);
        page.getByLabel("Password").fill(password);
        button("Sign in").click();
    }

    /** Moving the stand-in's clock would disturb other tests, so the cookie keeps its place and gets an old value. */
    private String ageSession(FakeUser owner) {
        Cookie cookie = session();
        cookie.value = owner.agedSessionCookie().split("=", 2)[1];
        browser.addCookies(List.of(cookie));
        assertEquals(cookie.value, session().value);
        return cookie.value;
    }

    private Cookie session() {
        List<Cookie> cookies = browser.cookies();
        assertEquals(
                List.of(qelos.sessionCookieName()),
                cookies.stream().map(cookie -> cookie.name).toList());
        return cookies.get(0);
    }

    private Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }

    private void assertProducts(String... names) {
        assertThat(page.locator("#products .name")).hasText(names);
    }
}
