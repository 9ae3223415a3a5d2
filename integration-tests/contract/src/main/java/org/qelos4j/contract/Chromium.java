package org.qelos4j.contract;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.qelos4j.redisserver.Programs;

/** Runs the {@code chromium} on the {@code PATH} for a class, or skips the class if there is none. */
final class Chromium implements BeforeAllCallback, AfterAllCallback {
    private static final String MISSING = "There is no chromium on the PATH, so the browser tests cannot run";

    private @Nullable Playwright playwright;
    private @Nullable Browser browser;

    @Override
    public void beforeAll(ExtensionContext context) {
        Optional<Path> program = Programs.find("chromium");
        if (program.isEmpty() && Boolean.getBoolean("browser.required")) {
            throw new AssertionError(MISSING);
        }
        if (program.isEmpty()) {
            System.err.println(MISSING);
            Assumptions.abort(MISSING);
        }
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program.orElseThrow())
                        .setArgs(List.of(
                                "--no-proxy-server",
                                "--host-resolver-rules=MAP *example.localhost 127.0.0.1, MAP * ~NOTFOUND,"
                                        + " EXCLUDE 127.0.0.1, EXCLUDE localhost")));
        PlaywrightAssertions.setDefaultAssertionTimeout((double) Await.PATIENCE.toMillis());
    }

    /** A browser profile with no cookies. */
    BrowserContext newProfile() {
        return newProfile(new Browser.NewContextOptions().setViewportSize(1040, 560));
    }

    BrowserContext newProfile(Browser.NewContextOptions options) {
        BrowserContext profile = requireNonNull(browser).newContext(options);
        profile.setDefaultTimeout((double) Await.PATIENCE.toMillis());
        return profile;
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (playwright != null) {
            playwright.close();
        }
    }
}
